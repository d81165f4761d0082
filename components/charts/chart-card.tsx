import { ChevronRight, Download } from 'lucide-react'
import type { ReactNode } from 'react'
import { DownloadButton, LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'

interface ChartCardProps {
  title: string
  description: ReactNode
  /** The list that the chart counts. */
  list: { href: string; label: string }
  exportHref: string
  /** The table behind the chart. A chart with nothing to show has none. */
  figures: ReactNode
  children: ReactNode
}

export function ChartCard({
  title,
  description,
  list,
  exportHref,
  figures,
  children,
}: ChartCardProps): ReactNode {
  return (
    <Card
      flush
      title={title}
      description={description}
      className="flex break-inside-avoid flex-col"
      actions={
        <LinkButton size="sm" href={list.href} className="print:hidden">
          {list.label}
        </LinkButton>
      }
    >
      <div className="flex flex-1 flex-col gap-5 p-4 sm:p-5">{children}</div>
      {figures && (
        <div className="relative border-t print:hidden">
          <details className="group/figures">
            <summary className="flex h-11 list-none items-center gap-1.5 px-4 text-sm font-medium text-muted -outline-offset-2 hover:text-ink sm:px-5">
              <ChevronRight
                className="size-4 transition-transform group-open/figures:rotate-90"
                aria-hidden
              />
              Figures<span className="sr-only"> of {title}</span>
            </summary>
            <div className="border-t">{figures}</div>
          </details>
          <DownloadButton variant="ghost" size="sm" href={exportHref} className="absolute top-1.5 right-2.5">
            <Download aria-hidden />
            Export<span className="sr-only"> {title}</span>
          </DownloadButton>
        </div>
      )}
    </Card>
  )
}
