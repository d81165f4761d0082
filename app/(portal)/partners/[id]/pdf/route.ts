import { downloadResponse } from '@/app/_lib/download'
import { orNotFound } from '@/app/_lib/or-not-found'
import { requireActor } from '@/app/_lib/session'
import { printAgreement } from '@/lib/partners/print-agreement'

export async function GET(
  request: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  const { context, actor } = await requireActor()
  const version = Number(new URL(request.url).searchParams.get('version'))
  const { name, bytes } = await orNotFound(printAgreement(context, actor, (await params).id, version))
  return downloadResponse({ name, size: bytes.length, content: [bytes] })
}
