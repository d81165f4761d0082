import { notFound } from 'next/navigation'
import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { isAppError } from '@/lib/core/app-error'
import { openUpload } from '@/lib/intake/open-upload'

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  const { context, actor } = await requireActor()
  try {
    return downloadResponse(await openUpload(context, actor, (await params).id))
  } catch (error) {
    if (isAppError(error)) notFound()
    throw error
  }
}
