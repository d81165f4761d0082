import type { ReactNode } from 'react'
import { Money } from '@/components/ui/money'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { describeAdjustmentReason } from '@/lib/core/adjustment-reasons'
import { formatDate } from '@/lib/core/dates'
import { formatCents, sumCents } from '@/lib/core/money'
import type { RemittanceLine } from '@/lib/core/remittance'

const DOCUMENT_NAMES: Record<string, string> = { CM: 'Credit memo', PO: 'Purchase order' }

interface Working {
  label: string
  centsOf: (line: RemittanceLine) => number | undefined
  /** A blank means that the sender did not say, rather than zero. */
  blankIsUnknown?: boolean
}

/** The columns between the invoice and what was paid. Each shows only if some line uses it. */
const WORKINGS: Working[] = [
  { label: 'Gross', centsOf: (line) => line.grossCents, blankIsUnknown: true },
  { label: 'Discount', centsOf: (line) => (line.discountCents ? -line.discountCents : undefined) },
  {
    label: 'Deductions',
    centsOf: ({ adjustments }) =>
      adjustments.length > 0 ? sumCents(adjustments, (each) => each.amountCents) : undefined,
  },
]

interface LinesTableProps {
  lines: readonly RemittanceLine[]
  label?: string
  /** These are one page of a payment's lines, so their sum is not its amount. */
  partial?: boolean
}

export function LinesTable({ lines, label = 'Remittance lines', partial }: LinesTableProps): ReactNode {
  if (lines.length === 0)
    return <p className="px-4 py-4 text-muted sm:px-5">Paid on account: this payment names no invoices.</p>
  const workings = WORKINGS.filter(({ centsOf }) => lines.some((line) => centsOf(line) !== undefined))
  return (
    <Table label={label}>
      <TableHead>
        <Th>Invoice</Th>
        {workings.map((column) => (
          <Th key={column.label} numeric from="sm">
            {column.label}
          </Th>
        ))}
        <Th numeric>Paid</Th>
      </TableHead>
      <tbody>
        {lines.map((line, index) => (
          <Tr key={index} className="align-top">
            <Td className="wrap-anywhere">
              <LineSubject line={line} />
            </Td>
            {workings.map((column) => (
              <WorkingCell key={column.label} cents={column.centsOf(line)} />
            ))}
            <Td numeric className="font-medium">
              <Money cents={line.paidCents} />
            </Td>
          </Tr>
        ))}
      </tbody>
      <tfoot className="border-t bg-hover font-semibold">
        <tr>
          <Td>{partial ? 'Total of these lines' : 'Total'}</Td>
          {workings.map((column) => (
            <WorkingCell key={column.label} cents={totalOf(lines, column)} />
          ))}
          <Td numeric>
            <Money cents={sumCents(lines, (line) => line.paidCents)} />
          </Td>
        </tr>
      </tfoot>
    </Table>
  )
}

function totalOf(lines: readonly RemittanceLine[], { centsOf, blankIsUnknown }: Working): number | undefined {
  if (blankIsUnknown && lines.some((line) => line.kind === 'item' && centsOf(line) === undefined))
    return undefined
  return sumCents(lines, (line) => centsOf(line) ?? 0)
}

function WorkingCell({ cents }: { cents: number | undefined }): ReactNode {
  return (
    <Td numeric from="sm" className="font-normal text-muted">
      {cents === undefined ? '–' : <Money cents={cents} />}
    </Td>
  )
}

function LineSubject({ line }: { line: RemittanceLine }): ReactNode {
  const facts = joinFacts([
    DOCUMENT_NAMES[line.qualifier],
    line.invoiceDate && formatDate(line.invoiceDate),
    line.purchaseOrder && `PO ${line.purchaseOrder}`,
    line.memo,
  ])
  const narrowWorkings = joinFacts([
    line.grossCents !== undefined &&
      line.grossCents !== line.paidCents &&
      `Gross ${formatCents(line.grossCents)}`,
    line.discountCents && `Discount ${formatCents(-line.discountCents)}`,
  ])
  return (
    <>
      <span className="font-medium">
        {line.invoice || (line.kind === 'adjustment' ? 'Adjustment' : 'No number')}
      </span>
      {facts && <Subline>{facts}</Subline>}
      {narrowWorkings && <Subline className="sm:hidden">{narrowWorkings}</Subline>}
      {line.adjustments.map(({ amountCents, reason, reference, memo }, index) => (
        <span key={index} className="mt-1 block border-l-2 border-warning/50 pl-2 text-sm">
          <Money cents={amountCents} /> {joinFacts([describeAdjustmentReason(reason), reference, memo])}
        </span>
      ))}
    </>
  )
}

function joinFacts(facts: (string | false | 0 | undefined)[]): string {
  return facts.filter(Boolean).join(' · ')
}
