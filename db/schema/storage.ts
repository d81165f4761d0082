import { bigint, integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core'
import { bytes, instant } from './columns'

/** A stored file. This row is written after its chunks, so a blob that has one is whole. */
export const blobs = pgTable('blobs', {
  id: text().primaryKey(),
  size: bigint({ mode: 'number' }).notNull(),
  sha256: text().notNull(),
  chunkCount: integer().notNull(),
  createdAt: instant().notNull(),
})

export const blobChunks = pgTable(
  'blob_chunks',
  {
    blobId: text().notNull(),
    position: integer().notNull(),
    ciphertext: bytes().notNull(),
  },
  (t) => [primaryKey({ columns: [t.blobId, t.position] })],
)
