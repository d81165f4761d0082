import { Columns3 } from 'lucide-react'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { requireActor } from '@/app/_lib/session'
import { Card } from '@/components/ui/card'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { DescriptionList, Detail } from '@/components/ui/description-list'
import { EmptyState } from '@/components/ui/empty-state'
import { PageHeader } from '@/components/ui/page-header'
import { FIELD_LABELS } from '@/components/uploads/column-words'
import { formatInstant } from '@/lib/core/dates'
import type { Field } from '@/lib/core/sheet-columns'
import { can } from '@/lib/identity/actor'
import { listMappings } from '@/lib/intake/sheets/saved-mappings'
import { forgetSavedMapping } from '../actions'

export const metadata: Metadata = { title: 'Saved mappings' }

const FIELDS = Object.keys(FIELD_LABELS) as Field[]

export default async function MappingsPage(): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (actor.organizationKind !== 'company') notFound()
  const mappings = await listMappings(context, actor)

  return (
    <>
      <PageHeader
        title="Saved mappings"
        description="How your spreadsheets’ columns are read, in the portal and through the API."
        back={{ href: '/uploads', label: 'Uploads' }}
      />
      {mappings.length === 0 && (
        <Card>
          <EmptyState icon={Columns3} title="No saved mappings">
            When you match the columns of a spreadsheet, your answer is kept here.
          </EmptyState>
        </Card>
      )}
      {mappings.map(({ id, fileName, mapping, savedBy, savedAt }) => (
        <Card
          key={id}
          title={<span className="wrap-anywhere">Files like {fileName}</span>}
          description={`${savedBy.name} · ${formatInstant(savedAt)}`}
          actions={
            can(actor, 'submit') && (
              <ConfirmAction
                label="Forget"
                size="sm"
                title="Forget this mapping?"
                description="The next file with these headers is read as if they were new. If Remitbox does not know them, the portal asks again and the API rejects the file."
                confirmLabel="Forget"
                destructive
                success="Mapping forgotten"
                action={forgetSavedMapping.bind(null, id)}
              />
            )
          }
        >
          <DescriptionList>
            {FIELDS.map((field) => (
              <Detail key={field} label={FIELD_LABELS[field]}>
                {mapping[field]}
              </Detail>
            ))}
          </DescriptionList>
        </Card>
      ))}
    </>
  )
}
