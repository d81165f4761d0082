import type { ReactNode } from 'react'
import { Day } from '@/components/ui/date'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { countOf } from '@/lib/core/text'
import type { FileBatch } from '@/lib/origination/list-file-batches'
import { SideCells, SideHeads } from './side-totals'

export function BatchesTable({ batches }: { batches: FileBatch[] }): ReactNode {
  return (
    <Table label="Batches">
      <TableHead>
        <Th>Originator</Th>
        <Th from="lg">Class</Th>
        <Th from="lg">Effective date</Th>
        <Th numeric from="lg">
          Entries
        </Th>
        <SideHeads />
      </TableHead>
      <tbody>
        {batches.map((batch) => (
          <Tr key={batch.batchNumber}>
            <Td>
              <span className="font-medium">{batch.originatorName}</span>
              <Subline>
                Batch {batch.batchNumber} · {batch.description} · Company id {batch.companyId}
              </Subline>
              <Subline className="lg:hidden">
                {countOf(batch.entryCount, `${batch.secCode} entry`, `${batch.secCode} entries`)} ·{' '}
                <Day date={batch.effectiveDate} />
              </Subline>
            </Td>
            <Td from="lg">{batch.secCode}</Td>
            <Td from="lg">
              <Day date={batch.effectiveDate} />
            </Td>
            <Td numeric from="lg">
              {batch.entryCount.toLocaleString('en-US')}
            </Td>
            <SideCells {...batch} />
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}
