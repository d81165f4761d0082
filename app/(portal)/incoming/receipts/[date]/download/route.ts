import { notFound, redirect } from 'next/navigation'
import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { hrefWith } from '@/components/ui/href'
import { isAppError } from '@/lib/core/app-error'
import { downloadReceipts } from '@/lib/receipts/download-receipts'

export async function GET(
  request: Request,
  { params }: { params: Promise<{ date: string }> },
): Promise<Response> {
  const { context, actor } = await requireActor()
  const { date } = await params
  const { format, version } = Object.fromEntries(new URL(request.url).searchParams)
  try {
    return downloadResponse(await downloadReceipts(context, actor, { date, format, version }))
  } catch (error) {
    if (!isAppError(error)) throw error
    if (error.code === 'does_not_fit') redirect(hrefWith(`/incoming/receipts/${date}`, { unfit: format }))
    notFound()
  }
}
