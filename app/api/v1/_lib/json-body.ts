import { requestBody } from '@/app/_lib/request-body'
import { invalid } from '@/lib/core/app-error'
import { LIMITS } from '@/lib/core/limits'
import { errorAt } from '@/lib/core/problems'

/** An empty body reads as `{}`. */
export async function jsonBody(request: Request): Promise<unknown> {
  const pieces: Uint8Array[] = []
  for await (const piece of requestBody(request, LIMITS.jsonBodyBytes)) pieces.push(piece)
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(pieces)) || '{}')
  } catch {
    throw invalid([errorAt('body', 'invalid_json', 'The body is not JSON. Send one JSON object, in UTF-8.')])
  }
}
