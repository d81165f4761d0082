import { toAscii } from '@/lib/core/text'
import { logFault } from '@/lib/runtime/log'
import type { Content } from '@/lib/storage/blobs'

export interface Download {
  name: string
  size?: number
  content: Content
}

async function* asBytes(content: Content): AsyncGenerator<Uint8Array, void> {
  for await (const piece of content) yield typeof piece === 'string' ? Buffer.from(piece) : piece
}

/** Always an attachment of plain bytes, so that no browser ever renders what a user supplied. */
export function downloadResponse({ name, size, content }: Download): Response {
  const safeName =
    toAscii(name)
      .replace(/[^\w.-]+/g, '_')
      .replace(/^\.+/, '') || 'download'
  const pieces = asBytes(content)
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      try {
        const piece = await pieces.next()
        if (piece.done) controller.close()
        else controller.enqueue(piece.value)
      } catch (error) {
        logFault(error)
        controller.error(new Error('The download was cut short.'))
      }
    },
    async cancel() {
      await pieces.return()
    },
  })
  return new Response(body, {
    headers: {
      'Content-Type': 'application/octet-stream',
      'Content-Disposition': `attachment; filename="${safeName}"`,
      'Cache-Control': 'no-store',
      'X-Content-Type-Options': 'nosniff',
      ...(size !== undefined && { 'Content-Length': String(size) }),
    },
  })
}
