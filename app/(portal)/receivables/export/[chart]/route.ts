import { downloadResponse } from '@/app/_lib/download'
import { orNotFound } from '@/app/_lib/or-not-found'
import { readDays } from '@/app/_lib/read-days'
import { requireActor } from '@/app/_lib/session'
import { exportFigures } from '@/lib/reports/export-figures'

export async function GET(
  request: Request,
  { params }: { params: Promise<{ chart: string }> },
): Promise<Response> {
  const { context, actor } = await requireActor()
  const period = readDays(Object.fromEntries(new URL(request.url).searchParams))
  return downloadResponse(await orNotFound(exportFigures(context, actor, { ...(await params), ...period })))
}
