import { KeyRound } from 'lucide-react'
import type { Metadata } from 'next'
import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { requireActor } from '@/app/_lib/session'
import { NewKeyDialog } from '@/components/settings/new-key-dialog'
import { SettingsHeader } from '@/components/settings/settings-header'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { Instant } from '@/components/ui/date'
import { EmptyState } from '@/components/ui/empty-state'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { can } from '@/lib/identity/actor'
import { listApiKeys, type ApiKey } from '@/lib/identity/list-api-keys'
import { createApiKeyAction, revokeApiKeyAction } from '../actions'

export const metadata: Metadata = { title: 'API keys' }

export default async function ApiKeysPage(): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (!can(actor, 'manage')) redirect('/settings')
  const keys = await listApiKeys(context, actor)

  return (
    <>
      <SettingsHeader actor={actor} current="/settings/api-keys" />
      <Card
        flush
        title="API keys"
        description="A key lets one of your systems act for the organization, with all of its rights."
        actions={<NewKeyDialog action={createApiKeyAction} />}
      >
        {keys.length === 0 ? (
          <EmptyState icon={KeyRound} title="No keys yet">
            Create one to upload files and fetch your mailbox from your own software.
          </EmptyState>
        ) : (
          <Table label="API keys">
            <TableHead>
              <Th>Key</Th>
              <Th from="sm">Created</Th>
              <Th>
                <span className="sr-only">Actions</span>
              </Th>
            </TableHead>
            <tbody>
              {keys.map((key) => (
                <KeyRow key={key.id} apiKey={key} />
              ))}
            </tbody>
          </Table>
        )}
      </Card>
    </>
  )
}

function KeyRow({ apiKey }: { apiKey: ApiKey }): ReactNode {
  return (
    <Tr>
      <Td className="font-medium wrap-anywhere">
        {apiKey.name}
        <Subline>
          Ends in <span className="font-mono">{apiKey.hint}</span>
        </Subline>
      </Td>
      <Td from="sm">
        <Instant at={apiKey.createdAt} />
        <Subline>By {apiKey.creatorName ?? 'the operator'}</Subline>
      </Td>
      <Td numeric>
        {apiKey.revokedAt ? (
          <Badge tone="neutral">Revoked</Badge>
        ) : (
          <ConfirmAction
            label="Revoke"
            size="sm"
            title={`Revoke ${apiKey.name}?`}
            description="Whatever uses this key is refused from its next request. This cannot be undone."
            action={revokeApiKeyAction.bind(null, apiKey.id)}
            confirmLabel="Revoke the key"
            success="Key revoked"
            destructive
          />
        )}
      </Td>
    </Tr>
  )
}
