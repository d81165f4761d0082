import { AppError } from '@/lib/core/app-error'

function tooLarge(limitBytes: number): AppError {
  const message = `This is larger than the limit of ${limitBytes / 1024 / 1024} MiB. Split it and send the parts.`
  return new AppError('too_large', 'too_large', message)
}

function cutShort(): AppError {
  return new AppError(
    'invalid',
    'body_cut_short',
    'Only part of it arrived, and nothing was kept. Send it again.',
  )
}

/** A request's body as it arrives. Throws if it outgrows the limit, or ends before its stated length. */
export async function* requestBody(request: Request, limitBytes: number): AsyncGenerator<Uint8Array> {
  const statedBytes = Number(request.headers.get('content-length') ?? 0)
  if (statedBytes > limitBytes) throw tooLarge(limitBytes)
  const reader = request.body?.getReader()
  let size = 0
  while (reader) {
    const piece = await reader.read().catch(() => Promise.reject(cutShort()))
    if (piece.done) break
    size += piece.value.length
    if (size > limitBytes) throw tooLarge(limitBytes)
    yield piece.value
  }
  if (size < statedBytes || request.signal.aborted) throw cutShort()
}
