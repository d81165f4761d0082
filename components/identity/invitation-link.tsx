import type { ReactNode } from 'react'
import { CopyButton } from '@/components/ui/copy-button'

/** A whole address, to be copied and sent by hand. */
export function InvitationLink({ url }: { url: string }): ReactNode {
  return (
    <div className="flex items-center gap-2 rounded-lg border bg-sunken py-1.5 pr-1.5 pl-3">
      <code className="min-w-0 flex-1 font-mono text-sm break-all select-all">{url}</code>
      <CopyButton text={url} label="Copy the link" />
    </div>
  )
}
