import { ScanText } from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkButton } from '@/components/ui/button'
import { PageExtras } from '@/components/ui/page-extras'
import { isExplained } from '@/lib/inspection/explain/explainers'
import type { Source } from '@/lib/inspection/stored/find-file'

export function InspectorButton({ href, children }: { href: string; children: string }): ReactNode {
  return (
    <LinkButton href={href} prefetch={false}>
      <ScanText aria-hidden /> {children}
    </LinkButton>
  )
}

/** Offers the inspector, for a file of one's own, in the header of the pages inside it. */
export function OfferInspector({ children }: { children: ReactNode }): ReactNode {
  return (
    <PageExtras action={<InspectorButton href="/inspector">Inspect a file</InspectorButton>}>
      {children}
    </PageExtras>
  )
}

interface LinkToInspectorProps {
  source: Source
  file: { id: string; format: string }
  children: ReactNode
}

/** Links a stored file's page to the inspector: in its header, and for an upload, from each problem's place. */
export function LinkToInspector({ source, file, children }: LinkToInspectorProps): ReactNode {
  const path = isExplained(file.format) ? `/inspector/${source}/${file.id}` : undefined
  return (
    <PageExtras
      action={path && <InspectorButton href={path}>Open in inspector</InspectorButton>}
      placesPath={source === 'uploads' ? path : undefined}
    >
      {children}
    </PageExtras>
  )
}
