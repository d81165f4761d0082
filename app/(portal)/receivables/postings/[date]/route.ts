import { notFound } from 'next/navigation'
import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { isAppError } from '@/lib/core/app-error'
import { downloadPostingFile } from '@/lib/posting-files/download-posting-file'

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ date: string }> },
): Promise<Response> {
  const { context, actor } = await requireActor()
  try {
    return downloadResponse(await downloadPostingFile(context, actor, await params))
  } catch (error) {
    if (isAppError(error)) notFound()
    throw error
  }
}
