import { notFound, redirect } from 'next/navigation'
import { downloadResponse } from '@/app/_lib/download'
import { requireActor } from '@/app/_lib/session'
import { hrefWith } from '@/components/ui/href'
import { isAppError } from '@/lib/core/app-error'
import { downloadItem } from '@/lib/mailbox/download-item'

const PREFETCH_HEADERS = ['sec-purpose', 'purpose', 'x-moz', 'next-router-prefetch']

/** A download is on the record, so neither a prefetch nor another site may start one. */
export async function GET(
  request: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  const { context, actor } = await requireActor()
  const { id } = await params
  // A browser throws away a prefetch that failed, and asks again at the click.
  if (PREFETCH_HEADERS.some((name) => request.headers.has(name))) return new Response(null, { status: 412 })
  const site = request.headers.get('sec-fetch-site')
  if (site === 'cross-site' || site === 'same-site') redirect(`/mailbox/${encodeURIComponent(id)}`)

  const { format, version, refused } = Object.fromEntries(new URL(request.url).searchParams)
  try {
    return downloadResponse(
      await downloadItem(context, actor, { id, format, version, acceptsRefused: refused === 'true' }),
    )
  } catch (error) {
    if (isAppError(error) && error.code === 'does_not_fit')
      redirect(hrefWith(`/mailbox/${id}`, { unfit: format }))
    if (isAppError(error)) notFound()
    throw error
  }
}

/** Next.js would otherwise answer by running GET. */
export function HEAD(): Response {
  return new Response(null, { status: 405, headers: { allow: 'GET' } })
}
