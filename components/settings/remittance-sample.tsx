import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import { formatLabel } from '@/components/mailbox/item-words'
import { DownloadButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { hrefWith } from '@/components/ui/href'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { RemittanceSettings } from '@/lib/core/remittance-settings'
import type { Sample } from '@/lib/mailbox/sample-remittance'

interface RemittanceSampleProps {
  settings: RemittanceSettings
  sample: Sample
  /** Why the sample does not follow the latest change. */
  problem?: string
}

export function RemittanceSample({ settings, sample, problem }: RemittanceSampleProps): ReactNode {
  const query = { ...settings, remittanceColumns: settings.remittanceColumns?.join(',') }
  return (
    <Card
      flush
      className="xl:sticky xl:top-6"
      title={`Sample in ${formatLabel(settings.remittanceFormat)}`}
      description={
        <span role="status" className={problem && 'text-danger'}>
          {problem ?? 'An invented payment of two invoices.'}
        </span>
      }
      actions={
        <DownloadButton size="sm" href={hrefWith('/settings/remittance/sample', query)}>
          <Download aria-hidden />
          Download sample
        </DownloadButton>
      }
    >
      {'text' in sample ? (
        <pre
          role="group"
          aria-label="Sample"
          tabIndex={0}
          className="max-h-144 overflow-auto bg-hover p-4 text-xs/5 -outline-offset-2 sm:px-5"
        >
          {sample.text.includes('\n') ? sample.text : sample.text.replaceAll('~', '~\n')}
        </pre>
      ) : (
        <Table label="Sample">
          <TableHead>
            {sample.headers.map((header) => (
              <Th key={header}>{header}</Th>
            ))}
          </TableHead>
          <tbody>
            {sample.rows.map(({ cells, notes }, row) => (
              <Tr key={row}>
                {cells.map((cell, column) => (
                  <Td key={column} className="align-top text-sm whitespace-nowrap tabular-nums">
                    {cell}
                    {column === 0 &&
                      notes?.map((note) => (
                        <Subline key={note} className="min-w-36 text-xs whitespace-normal">
                          {note}
                        </Subline>
                      ))}
                  </Td>
                ))}
              </Tr>
            ))}
          </tbody>
        </Table>
      )}
    </Card>
  )
}
