import { ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'

interface RawTextProps {
  label: string
  text: string
  /** The text is only the start of the file. */
  truncated?: boolean
  open?: boolean
}

/** A file's own characters with numbered lines, folded away until someone asks. */
export function RawText({ label, text, truncated, open }: RawTextProps): ReactNode {
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/)
  return (
    <details open={open} className="group card overflow-clip">
      <summary className="flex items-center gap-2 rounded-xl px-4 py-3 font-medium -outline-offset-2 hover:bg-hover sm:px-5">
        <ChevronRight className="size-4 text-muted transition-transform group-open:rotate-90" aria-hidden />
        {label}
      </summary>
      <div
        role="group"
        aria-label={label}
        tabIndex={0}
        className="flex max-h-128 items-start gap-4 overflow-auto border-t bg-hover p-4 text-xs/5 -outline-offset-2 sm:px-5"
      >
        <pre className="text-right text-muted select-none" aria-hidden>
          {lines.map((_, index) => index + 1).join('\n')}
        </pre>
        <pre>{lines.join('\n')}</pre>
      </div>
      {truncated && (
        <p className="border-t px-4 py-2 text-sm text-muted sm:px-5">
          This is the start of the file. Download it to see the rest.
        </p>
      )}
    </details>
  )
}
