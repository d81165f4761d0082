import type { ReactNode } from 'react'
import { withdrawInvitationAction } from '@/app/(portal)/partners/actions'
import { Badge } from '@/components/ui/badge'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { CopyButton } from '@/components/ui/copy-button'
import { Day } from '@/components/ui/date'
import type { StatusWords } from '@/components/ui/status-words'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { toEastern } from '@/lib/core/dates'
import { MECHANISMS } from '@/lib/core/mechanisms'
import type { PartnerInvitationStatus } from '@/lib/core/vocabulary'
import type { PartnerInvitation } from '@/lib/partners/invitations/list-invitations'

export const INVITATION_STATUS_WORDS: Record<PartnerInvitationStatus, StatusWords> = {
  open: { label: 'Open', tone: 'info' },
  accepted: { label: 'Accepted', tone: 'success' },
  withdrawn: { label: 'Withdrawn', tone: 'neutral' },
  expired: { label: 'Expired', tone: 'warning' },
}

export function PartnerInvitationsTable({
  invitations,
  origin,
}: {
  invitations: readonly PartnerInvitation[]
  origin: string
}): ReactNode {
  return (
    <Table label="Invitations">
      <TableHead>
        <Th>Partner</Th>
        <Th from="md">Mechanism</Th>
        <Th from="sm">Status</Th>
        <Th>
          <span className="sr-only">Actions</span>
        </Th>
      </TableHead>
      <tbody>
        {invitations.map(({ id, name, email, code, side, terms, status, expiresAt, agreementId, path }) => {
          const { label, tone } = INVITATION_STATUS_WORDS[status]
          return (
            <Tr key={id}>
              <Td className="wrap-anywhere">
                {agreementId ? (
                  <RowLink href={`/partners/${agreementId}`}>{name}</RowLink>
                ) : (
                  <span className="font-medium">{name}</span>
                )}
                <Subline>
                  {[side === 'buyer' ? 'Supplier' : 'Customer', code, email].filter(Boolean).join(' · ')}
                  <span className="sm:hidden"> · {label}</span>
                </Subline>
              </Td>
              <Td from="md">{MECHANISMS[terms.mechanism].label}</Td>
              <Td from="sm">
                <Badge tone={tone}>{label}</Badge>
                {status === 'open' && (
                  <Subline>
                    Until <Day date={toEastern(expiresAt).date} />
                  </Subline>
                )}
              </Td>
              <Td>
                {path && (
                  <div className="flex items-center justify-end gap-1">
                    <CopyButton text={origin + path} label={`Copy the link for ${name}`} />
                    <ConfirmAction
                      label="Withdraw"
                      size="sm"
                      title={`Withdraw the invitation to ${name}?`}
                      description="Its link stops working at once. You can invite them again."
                      action={withdrawInvitationAction.bind(null, id)}
                      confirmLabel="Withdraw the invitation"
                    />
                  </div>
                )}
              </Td>
            </Tr>
          )
        })}
      </tbody>
    </Table>
  )
}
