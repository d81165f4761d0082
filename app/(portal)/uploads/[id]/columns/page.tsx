import type { Metadata } from 'next'
import { notFound, redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { requireActor } from '@/app/_lib/session'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { PageHeader } from '@/components/ui/page-header'
import { ColumnMapper } from '@/components/uploads/column-mapper'
import { can } from '@/lib/identity/actor'
import { getUpload } from '@/lib/intake/get-upload'
import { previewColumns } from '@/lib/intake/sheets/preview-columns'
import { canBeMapped, lacksColumns } from '@/lib/intake/sheets/sheet-status'
import { discardDraft, previewMapping, saveColumns } from '../../actions'

export const metadata: Metadata = { title: 'Match columns' }

export default async function ColumnsPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (!can(actor, 'submit')) notFound()
  const upload = await orNotFound(getUpload(context, actor, (await params).id))
  const { id, name } = upload
  if (!canBeMapped(upload)) redirect(`/uploads/${id}`)
  const isWaiting = upload.status === 'draft' && lacksColumns(upload)

  return (
    <>
      <PageHeader
        title={`Match the columns of ${name}`}
        description={
          lacksColumns(upload)
            ? 'These headers are new to Remitbox. Say once what they mean.'
            : 'Change any column that was read wrongly. The file is then checked again, as a new draft.'
        }
        back={isWaiting ? { href: '/uploads', label: 'Uploads' } : { href: `/uploads/${id}`, label: name }}
        actions={
          isWaiting && (
            <ConfirmAction
              label="Discard"
              title="Discard this file?"
              description="Nothing in it is paid. It stays in your list of uploads."
              confirmLabel="Discard"
              destructive
              action={discardDraft.bind(null, id)}
            />
          )
        }
      />
      <ColumnMapper
        initial={await orNotFound(previewColumns(context, actor, id))}
        preview={previewMapping.bind(null, id)}
        save={saveColumns.bind(null, id)}
      />
    </>
  )
}
