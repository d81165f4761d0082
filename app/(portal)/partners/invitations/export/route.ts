import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { allPages } from '@/db/paging'
import { listInvitations } from '@/lib/partners/invitations/list-invitations'
import { writeLinksCsv } from '@/lib/partners/invitations/write-links-csv'
import { publicUrl } from '@/lib/runtime/config'

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const { q: search, status } = Object.fromEntries(new URL(request.url).searchParams)
  const invitations = allPages((page) => listInvitations(context, actor, { search, status, ...page }))
  return downloadResponse({ name: 'invitations.csv', content: writeLinksCsv(publicUrl(), invitations) })
}
