import type { ReactNode } from 'react'
import { describeRole } from '@/components/payment-form/partner-words'
import { Badge } from '@/components/ui/badge'
import { LinkButton } from '@/components/ui/button'
import { Money } from '@/components/ui/money'
import type { StatusWords } from '@/components/ui/status-words'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { MECHANISMS } from '@/lib/core/mechanisms'
import type { AgreementStatus } from '@/lib/core/vocabulary'
import type { Partner } from '@/lib/partners/list-partners'

export const AGREEMENT_STATUS_WORDS: Record<AgreementStatus, StatusWords> = {
  proposed: { label: 'Proposed', tone: 'info' },
  active: { label: 'Active', tone: 'success' },
  suspended: { label: 'Suspended', tone: 'warning' },
  ended: { label: 'Ended', tone: 'neutral' },
}

export function PartnersTable({
  partners,
  canSubmit,
}: {
  partners: readonly Partner[]
  canSubmit: boolean
}): ReactNode {
  return (
    <Table label="Partners">
      <TableHead>
        <Th>Partner</Th>
        <Th from="md">Mechanism</Th>
        <Th from="xl">Accounts</Th>
        <Th numeric from="sm">
          Limit per payment
        </Th>
        <Th from="sm">Status</Th>
        {canSubmit && (
          <Th>
            <span className="sr-only">Action</span>
          </Th>
        )}
      </TableHead>
      <tbody>
        {partners.map((partner) => (
          <PartnerRow key={partner.agreementId} partner={partner} canSubmit={canSubmit} />
        ))}
      </tbody>
    </Table>
  )
}

function PartnerRow({ partner, canSubmit }: { partner: Partner; canSubmit: boolean }): ReactNode {
  const { label, summary, originator, direction } = MECHANISMS[partner.mechanism]
  const status = AGREEMENT_STATUS_WORDS[partner.status]
  const badge = <Badge tone={status.tone}>{status.label}</Badge>
  const action = partner.side === 'buyer' ? 'Pay' : 'Key a payment'
  return (
    <Tr>
      <Td className="wrap-anywhere">
        <RowLink href={`/partners/${partner.agreementId}`}>{partner.name}</RowLink>
        <Subline>
          {describeRole(partner)}
          {partner.theirCode && <span className="max-sm:hidden"> · knows you as {partner.theirCode}</span>}
          <span className="md:hidden"> · {label}</span>
        </Subline>
        {partner.status !== 'active' && <span className="sm:hidden">{badge}</span>}
      </Td>
      <Td from="md" title={summary}>
        {label}
        <Subline>
          {originator === partner.side ? 'Your' : 'Their'} bank {direction === 'debit' ? 'collects' : 'sends'}
        </Subline>
      </Td>
      <Td from="xl" className="whitespace-nowrap tabular-nums">
        {partner.theirLastFour && `Theirs ends ${partner.theirLastFour}`}
        <Subline>{partner.ownLastFour && `Yours ends ${partner.ownLastFour}`}</Subline>
      </Td>
      <Td numeric from="sm">
        {partner.limitCents === null ? (
          <span className="text-muted">None</span>
        ) : (
          <Money cents={partner.limitCents} />
        )}
      </Td>
      <Td from="sm">{badge}</Td>
      {canSubmit && (
        <Td numeric>
          {partner.status === 'active' && (
            <LinkButton
              size="sm"
              className="relative"
              prefetch={false}
              aria-label={`${action}: ${partner.name}`}
              href={`/payments/new?agreement=${partner.agreementId}`}
            >
              {action}
            </LinkButton>
          )}
        </Td>
      )}
    </Tr>
  )
}
