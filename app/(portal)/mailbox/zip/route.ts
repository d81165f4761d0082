import { downloadResponse } from '@/app/_lib/download'
import { problemResponse } from '@/app/_lib/problem-response'
import { isSameOrigin } from '@/app/_lib/same-origin'
import { currentViewer } from '@/app/_lib/session'
import { AppError, forbidden, isAppError } from '@/lib/core/app-error'
import { actorOf } from '@/lib/identity/viewer'
import { downloadItems } from '@/lib/mailbox/download-items'
import { publicUrl } from '@/lib/runtime/config'
import { webContext } from '@/lib/runtime/web-context'

/** Room for the most ids, each given twice. */
const FORM_BYTES = 64 * 1024

const seeOther = (location: string): Response => new Response(null, { status: 303, headers: { location } })

/** A plain form's POST, so that the browser streams the zip to disk itself. */
export async function POST(request: Request): Promise<Response> {
  if (!isSameOrigin(request.headers, publicUrl()))
    return problemResponse(forbidden('Only a page of this portal can ask for a zip.'))
  const viewer = await currentViewer()
  const actor = viewer && actorOf(viewer)
  if (!actor) return seeOther('/mailbox')
  if (!(Number(request.headers.get('content-length') ?? NaN) <= FORM_BYTES))
    return problemResponse(new AppError('too_large', 'too_large', 'Choose fewer items.'))

  const form = new URLSearchParams(await request.text())
  const list = (name: string): string[] => form.get(name)?.match(/\S+/g) ?? []
  try {
    return downloadResponse(
      await downloadItems(webContext(), actor, { ids: list('ids'), again: list('again') }),
    )
  } catch (error) {
    if (!isAppError(error)) throw error
    return seeOther(error.kind === 'conflict' ? '/mailbox?zip=changed' : '/mailbox')
  }
}
