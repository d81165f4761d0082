import { downloadResponse } from '@/app/_lib/download'
import { orNotFound } from '@/app/_lib/or-not-found'
import { requireActor } from '@/app/_lib/session'
import { makeFixedWidthSample } from '@/lib/intake/make-fixed-width-sample'

export async function GET(): Promise<Response> {
  const { context, actor } = await requireActor()
  return downloadResponse(await orNotFound(makeFixedWidthSample(context, actor)))
}
