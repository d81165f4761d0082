import { and, eq, sql, type SQL } from 'drizzle-orm'
import { uploadProgress, uploads } from '@/db/schema/intake'
import { blobs } from '@/db/schema/storage'
import type { DocumentCounts } from '@/lib/core/document-counts'
import type { InvoiceCounts } from '@/lib/core/invoice-order'
import type { Problem } from '@/lib/core/problems'
import { cleanText } from '@/lib/core/text'
import type { Channel, UploadStatus } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import type { Database } from '@/db/client'

export interface UploadSummary {
  id: string
  name: string
  format: string
  status: UploadStatus
  channel: Channel
  size: number
  sha256: string
  /** How much has been read, while it is `checking` or `processing`. */
  bytesRead: number
  accepted: number
  rejected: number
  duplicates: number
  /** The money that the accepted payments move, without tests or remittance alone. */
  acceptedCents: number
  /** Null unless it holds X12 documents other than payments. */
  documents: DocumentCounts | null
  /** Null unless it holds invoices, which the three counts include. */
  invoices: InvoiceCounts | null
  senderName: string
  createdAt: Date
  finishedAt: Date | null
}

export interface Upload extends UploadSummary {
  problems: Problem[]
}

/** The one access filter for uploads. They name other sellers, so only their sender ever sees them. */
export function uploadsVisibleTo(actor: Actor, id?: string): SQL {
  return and(
    eq(uploads.organizationId, actor.organizationId),
    id === undefined ? undefined : eq(uploads.id, cleanText(id)),
  )!
}

export function selectUploads(db: Database, where: SQL | undefined, limit: number): Promise<UploadSummary[]> {
  return db
    .select({
      id: uploads.id,
      name: uploads.name,
      format: uploads.format,
      status: uploads.status,
      channel: uploads.channel,
      size: blobs.size,
      sha256: blobs.sha256,
      bytesRead: sql`coalesce(${uploadProgress.bytesRead}, 0)`.mapWith(Number),
      accepted: uploads.accepted,
      rejected: uploads.rejected,
      duplicates: uploads.duplicates,
      acceptedCents: uploads.acceptedCents,
      documents: uploads.documents,
      invoices: uploads.invoices,
      senderName: sql<string>`${uploads.sender} ->> 'name'`,
      createdAt: uploads.createdAt,
      finishedAt: uploads.finishedAt,
    })
    .from(uploads)
    .innerJoin(blobs, eq(blobs.id, uploads.blobId))
    .leftJoin(uploadProgress, eq(uploadProgress.uploadId, uploads.id))
    .where(where)
    .orderBy(sql`${uploads.id} desc`)
    .limit(limit)
}
