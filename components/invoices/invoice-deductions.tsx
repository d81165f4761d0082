import type { ReactNode } from 'react'
import { DEDUCTION_STATUS_WORDS } from '@/components/deductions/deduction-words'
import { Badge } from '@/components/ui/badge'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { hrefWith } from '@/components/ui/href'
import { Money } from '@/components/ui/money'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { DEDUCTION_NAMES, describeReason } from '@/lib/deductions/deduction-view'
import type { InvoiceDetails } from '@/lib/invoices/describe-invoice'

/** For the seller. */
export function InvoiceDeductions({
  invoice: { number, deductions },
}: {
  invoice: InvoiceDetails
}): ReactNode {
  if (deductions.length === 0) return null
  const needsDecision = deductions.some(({ status }) => status === 'open')
  return (
    <Card
      flush
      title="Deductions"
      actions={
        needsDecision && (
          <LinkButton size="sm" href={hrefWith('/deductions', { q: number })}>
            Accept or dispute
          </LinkButton>
        )
      }
    >
      <Table label="Deductions">
        <TableHead>
          <Th>Held back</Th>
          <Th numeric>Amount</Th>
        </TableHead>
        <tbody>
          {deductions.map((deduction) => {
            const { label, tone } = DEDUCTION_STATUS_WORDS[deduction.status]
            return (
              <Tr key={deduction.id}>
                <Td className="wrap-anywhere">
                  <span className="mr-2 font-medium">{DEDUCTION_NAMES[deduction.kind]}</span>
                  <Badge tone={tone}>{label}</Badge>
                  <Subline>{describeReason(deduction)}</Subline>
                  {deduction.status === 'disputed' && <Subline>You said: {deduction.disputeNote}</Subline>}
                </Td>
                <Td numeric>
                  <Money cents={deduction.amountCents} />
                </Td>
              </Tr>
            )
          })}
        </tbody>
      </Table>
    </Card>
  )
}
