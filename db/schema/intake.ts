import {
  bigint,
  boolean,
  check,
  date,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
} from 'drizzle-orm/pg-core'
import type { DocumentCounts } from '@/lib/core/document-counts'
import type { InvoiceCounts } from '@/lib/core/invoice-order'
import type { Problem } from '@/lib/core/problems'
import { CHANNELS, OUTCOMES, PAYMENT_STATUSES, UPLOAD_STATUSES } from '@/lib/core/vocabulary'
import type { ReadOptions, TableKind } from '@/lib/core/sheet-columns'
import { cents, instant, isOneOf } from './columns'
import type { ActorStamp } from './events'
import { organizations } from './organizations'
import { blobs } from './storage'

export const uploads = pgTable(
  'uploads',
  {
    id: text().primaryKey(),
    organizationId: text()
      .notNull()
      .references(() => organizations.id),
    name: text().notNull(),
    blobId: text()
      .notNull()
      .references(() => blobs.id),
    channel: text({ enum: CHANNELS }).notNull(),
    format: text().notNull(),
    status: text({ enum: UPLOAD_STATUSES }).notNull(),
    /** For a draft, these say what submitting it would do. */
    accepted: integer().notNull().default(0),
    rejected: integer().notNull().default(0),
    duplicates: integer().notNull().default(0),
    acceptedCents: cents().notNull().default(0),
    /** How many of those counted are requests to cancel a payment, rather than payments. */
    cancellations: integer().notNull().default(0),
    /** Null unless it holds X12 documents other than payments, which the counts above leave out. */
    documents: jsonb().$type<DocumentCounts>(),
    /** Null unless it holds invoices: how many of those counted are invoices, rather than payments. */
    invoices: jsonb().$type<InvoiceCounts>(),
    /** What the sender says that a spreadsheet holds. */
    askedKind: text().$type<TableKind>(),
    /** How a spreadsheet is read. Fixed at its first reading, so that what was previewed is what is paid. */
    readOptions: jsonb().$type<ReadOptions>(),
    problems: jsonb().$type<Problem[]>().notNull().default([]),
    /** Who dropped it in, and from the moment it is submitted, who did that. */
    sender: jsonb().$type<ActorStamp>().notNull(),
    createdAt: instant().notNull(),
    finishedAt: instant(),
  },
  (t) => [
    index('uploads_organization').on(t.organizationId, t.id),
    index('uploads_waiting')
      .on(t.id)
      .where(isOneOf(t.status, ['checking', 'processing'])),
    check('uploads_status', isOneOf(t.status, UPLOAD_STATUSES)),
  ],
)

/** Written outside the transaction that processes the upload, so it is seen at once and survives a crash. */
export const uploadProgress = pgTable('upload_progress', {
  uploadId: text()
    .primaryKey()
    .references(() => uploads.id),
  attempts: integer().notNull(),
  bytesRead: bigint({ mode: 'number' }).notNull(),
  startedAt: instant().notNull(),
})

/** What became of each order in an upload, or for a draft, what would. */
export const uploadResults = pgTable(
  'upload_results',
  {
    uploadId: text()
      .notNull()
      .references(() => uploads.id),
    /** From 0, in the order of the file. */
    position: integer().notNull(),
    location: text().notNull(),
    outcome: text({ enum: OUTCOMES }).notNull(),
    isTest: boolean().notNull(),
    isCancellation: boolean().notNull().default(false),
    reference: text(),
    counterpartyName: text(),
    amountCents: cents().notNull(),
    lineCount: integer().notNull(),
    effectiveDate: date(),
    /** The status that an accepted payment starts in. */
    paymentStatus: text({ enum: PAYMENT_STATUSES }),
    /** The payment that it made, or the earlier one that it repeats or cancels. */
    paymentId: text(),
    /** In a bank's file: the return code or the change code. */
    returnCode: text(),
    /** In a bank's file: the customer that a receipt is for. */
    customerId: text(),
    problems: jsonb().$type<Problem[]>(),
  },
  (t) => [primaryKey({ columns: [t.uploadId, t.position] })],
)

/** Interchange control numbers already used, to warn of a repeat. */
export const seenInterchanges = pgTable(
  'seen_interchanges',
  {
    organizationId: text()
      .notNull()
      .references(() => organizations.id),
    /** The receiver and ISA13. */
    key: text().notNull(),
    firstSeenAt: instant().notNull(),
  },
  (t) => [primaryKey({ columns: [t.organizationId, t.key] })],
)

export const idempotencyKeys = pgTable(
  'idempotency_keys',
  {
    organizationId: text()
      .notNull()
      .references(() => organizations.id),
    key: text().notNull(),
    requestHash: text().notNull(),
    objectId: text().notNull(),
    createdAt: instant().notNull(),
  },
  (t) => [primaryKey({ columns: [t.organizationId, t.key] })],
)
