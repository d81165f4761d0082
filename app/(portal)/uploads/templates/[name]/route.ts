import { notFound } from 'next/navigation'
import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { writeTemplate } from '@/lib/intake/sheets/templates'

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ name: string }> },
): Promise<Response> {
  await requireActor()
  const { name } = await params
  const content = await writeTemplate(name)
  if (!content) notFound()
  return downloadResponse({ name: `remitbox-${name}`, content })
}
