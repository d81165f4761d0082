import { createHash } from 'node:crypto'
import { and, eq } from 'drizzle-orm'
import { blobChunks, blobs } from '@/db/schema/storage'
import type { Context } from '@/lib/context'
import type { Stream } from '@/lib/core/collections'
import { newId } from '@/lib/core/ids'

const CHUNK_BYTES = 1024 * 1024

/** Text is stored as UTF-8. */
export type Content = Stream<Uint8Array | string>

export interface StoredBlob {
  id: string
  size: number
  sha256: string
}

async function* inChunks(content: Content): AsyncGenerator<Buffer> {
  let pieces: Uint8Array[] = []
  let length = 0
  for await (const piece of content) {
    pieces.push(typeof piece === 'string' ? Buffer.from(piece) : piece)
    length += pieces.at(-1)!.length
    if (length < CHUNK_BYTES) continue
    let rest = Buffer.concat(pieces)
    for (; rest.length >= CHUNK_BYTES; rest = rest.subarray(CHUNK_BYTES)) yield rest.subarray(0, CHUNK_BYTES)
    pieces = [rest]
    length = rest.length
  }
  if (length > 0) yield Buffer.concat(pieces)
}

/** Stores a file of any size in encrypted chunks. It needs no transaction, so a slow sender holds none. */
export async function writeBlob({ db, vault, clock }: Context, content: Content): Promise<StoredBlob> {
  const id = newId('blob')
  const hash = createHash('sha256')
  let size = 0
  let chunkCount = 0
  try {
    for await (const chunk of inChunks(content)) {
      const position = chunkCount++
      hash.update(chunk)
      size += chunk.length
      await db
        .insert(blobChunks)
        .values({ blobId: id, position, ciphertext: vault.seal(chunk, `${id}/${position}`) })
    }
  } catch (error) {
    // In a failed transaction this fails too, and the rollback removes the chunks instead.
    await db
      .delete(blobChunks)
      .where(eq(blobChunks.blobId, id))
      .catch(() => {})
    throw error
  }
  const blob = { id, size, sha256: hash.digest('hex') }
  await db.insert(blobs).values({ ...blob, chunkCount, createdAt: clock.now() })
  return blob
}

/** From an offset on, without reading the chunks before it. */
export async function* readBlob({ db, vault }: Context, id: string, offset = 0): AsyncGenerator<Buffer> {
  const [blob] = await db.select({ chunkCount: blobs.chunkCount }).from(blobs).where(eq(blobs.id, id))
  if (!blob) throw new Error(`${id} is missing.`)
  for (let position = Math.floor(offset / CHUNK_BYTES); position < blob.chunkCount; position++) {
    const [chunk] = await db
      .select({ ciphertext: blobChunks.ciphertext })
      .from(blobChunks)
      .where(and(eq(blobChunks.blobId, id), eq(blobChunks.position, position)))
    if (!chunk) throw new Error(`Chunk ${position} of ${id} is missing.`)
    yield vault
      .open(chunk.ciphertext, `${id}/${position}`)
      .subarray(Math.max(0, offset - position * CHUNK_BYTES))
  }
}

/** The first chunk: enough to tell a format or show a preview. */
export async function readBlobHead(context: Context, id: string): Promise<Buffer> {
  for await (const chunk of readBlob(context, id)) return chunk
  return Buffer.alloc(0)
}
