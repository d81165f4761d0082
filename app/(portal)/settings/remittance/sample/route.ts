import { downloadResponse } from '@/app/_lib/download'
import { problemResponse } from '@/app/_lib/problem-response'
import { requireActor } from '@/app/_lib/session'
import { downloadSample } from '@/lib/mailbox/sample-remittance'

export async function GET(request: Request): Promise<Response> {
  const { context, actor } = await requireActor()
  const query = Object.fromEntries(new URL(request.url).searchParams)
  const settings = { ...query, remittanceColumns: query.remittanceColumns?.split(',') ?? null }
  return downloadSample(context, actor, settings).then(downloadResponse, problemResponse)
}
