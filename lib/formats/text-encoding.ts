import iconv from 'iconv-lite'
import type { Stream } from '@/lib/core/collections'

export type TextEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252'

const HEAD_BYTES = 4

/** Wide text shows in its mark, or else in the zero bytes of a first character that is Latin. */
function wideEncodingOf([a, b, c, d]: Uint8Array): TextEncoding | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return c === 0 && d === 0 ? 'utf-32le' : 'utf-16le'
  if (a === 0 && b === 0) return 'utf-32be'
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : undefined
}

/** The first `length` bytes, or all of a shorter file. */
export async function readHead(chunks: Stream<Uint8Array>, length: number): Promise<Buffer> {
  const kept: Uint8Array[] = []
  let size = 0
  for await (const chunk of chunks) {
    kept.push(chunk)
    size += chunk.length
    if (size >= length) break
  }
  return Buffer.concat(kept, Math.min(size, length))
}

/** Good enough to tell a format by: a code page's letters come out as replacement characters. */
export function decodeHead(head: Uint8Array): string {
  return iconv.decode(Buffer.from(head), wideEncodingOf(head) ?? 'utf-8')
}

/**
 * Reads an unmarked file to its end, since its only letter outside ASCII may be the last. A stray byte
 * does not turn a UTF-8 file into a code page, which would garble all its other letters.
 */
export async function detectTextEncoding(open: () => Stream<Uint8Array>): Promise<TextEncoding> {
  const head = await readHead(open(), HEAD_BYTES)
  const wide = wideEncodingOf(head)
  if (wide) return wide
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return 'utf-8'

  const decoder = new TextDecoder()
  let soundLead = 0
  const weigh = (text: string): void => {
    for (const [character] of text.matchAll(/[\u0080-\uffff]/g)) soundLead += character === '\ufffd' ? -1 : 1
  }
  for await (const chunk of open()) weigh(decoder.decode(chunk, { stream: true }))
  weigh(decoder.decode())
  return soundLead >= 0 ? 'utf-8' : 'windows-1252'
}

/** The text without its byte order mark, in pieces that never split a character. */
export async function* decodeText(
  chunks: Stream<Uint8Array>,
  encoding: TextEncoding,
): AsyncGenerator<string> {
  const pieceBytes = 64 * 1024
  const decoder = iconv.getDecoder(encoding)
  for await (const chunk of chunks) {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length)
    for (let at = 0; at < bytes.length; at += pieceBytes)
      yield decoder.write(bytes.subarray(at, at + pieceBytes))
  }
  yield decoder.end() ?? ''
}
