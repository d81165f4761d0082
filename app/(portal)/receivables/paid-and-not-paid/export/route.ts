import { downloadResponse } from '@/app/_lib/download'
import { orNotFound } from '@/app/_lib/or-not-found'
import { readDays } from '@/app/_lib/read-days'
import { requireActor } from '@/app/_lib/session'
import { exportPaidAndNotPaid } from '@/lib/representatives/export-paid-and-not-paid'

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const query = Object.fromEntries(new URL(request.url).searchParams)
  const report = exportPaidAndNotPaid(context, actor, { memberId: query.member, ...readDays(query) })
  return downloadResponse(await orNotFound(report))
}
