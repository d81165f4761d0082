import { sql } from 'drizzle-orm'
import { boolean, check, date, index, integer, pgTable, text, unique, uniqueIndex } from 'drizzle-orm/pg-core'
import { ACH_FORMATS } from '@/lib/core/vocabulary'
import { banks, originators } from './banks'
import { cents, instant, isOneOf } from './columns'
import { mailboxItems } from './mailbox'
import { accountVersions, agreements } from './partners'

/** An `offset` balances a batch against the Originator's own account. It is no payment's, and never leaves the bank. */
const ENTRY_KINDS = ['original', 'retry', 'reversal', 'prenote', 'offset'] as const
const ENTRY_STATUSES = ['filed', 'sent', 'returned', 'refused'] as const

/** One movement of money, for the payments that point to it. */
export const settlements = pgTable(
  'settlements',
  {
    id: text().primaryKey(),
    agreementId: text()
      .notNull()
      .references(() => agreements.id),
    direction: text({ enum: ['debit', 'credit'] }).notNull(),
    amountCents: cents().notNull(),
    createdAt: instant().notNull(),
  },
  (t) => [check('settlements_not_negative', sql`${t.amountCents} >= 0`)],
)

export const bankFiles = pgTable(
  'bank_files',
  {
    id: text().primaryKey(),
    bankId: text()
      .notNull()
      .references(() => banks.id),
    mailboxItemId: text()
      .notNull()
      .unique()
      .references(() => mailboxItems.id),
    /** The creation date and the file ID modifier of its header. */
    fileDate: date().notNull(),
    modifier: text().notNull(),
    batchCount: integer().notNull(),
    entryCount: integer().notNull(),
    addendaCount: integer().notNull(),
    entryHash: text().notNull(),
    debitCents: cents().notNull(),
    creditCents: cents().notNull(),
    /** When the alert was raised that nobody had collected it. */
    alertedAt: instant(),
    /** In the bank's own words, and for its eyes only. */
    refusalReason: text(),
    createdAt: instant().notNull(),
  },
  (t) => [
    unique('bank_files_modifier').on(t.bankId, t.fileDate, t.modifier),
    index('bank_files_bank').on(t.bankId, t.id),
  ],
)

/** One attempt at a settlement, in one bank file. */
export const entries = pgTable(
  'entries',
  {
    /** The 15 characters of its identification field, which come back on a return. */
    id: text().primaryKey(),
    kind: text({ enum: ENTRY_KINDS }).notNull(),
    status: text({ enum: ENTRY_STATUSES }).notNull(),
    /** Null for a prenote or an offset. */
    settlementId: text().references(() => settlements.id),
    bankFileId: text()
      .notNull()
      .references(() => bankFiles.id),
    originatorId: text()
      .notNull()
      .references(() => originators.id),
    receiverAccountVersionId: text()
      .notNull()
      .references(() => accountVersions.id),
    /** As in its batch header, since a retry or a reversal must repeat them. */
    companyName: text().notNull(),
    companyId: text().notNull(),
    isSameDay: boolean().notNull().default(false),
    batchNumber: integer().notNull(),
    traceNumber: text().notNull(),
    transactionCode: text().notNull(),
    amountCents: cents().notNull(),
    effectiveDate: date().notNull(),
    format: text({ enum: ACH_FORMATS }).notNull(),
    /** Why that format, as a code that the payment's page spells out. */
    formatReason: text().notNull(),
  },
  (t) => [
    uniqueIndex('entries_one_live_per_settlement')
      .on(t.settlementId)
      .where(sql`${isOneOf(t.status, ['filed', 'sent'])} and ${t.kind} <> 'reversal'`),
    index('entries_settlement').on(t.settlementId),
    uniqueIndex('entries_trace').on(t.traceNumber, t.bankFileId),
    index('entries_file').on(t.bankFileId, t.traceNumber),
    check('entries_id_width', sql`length(${t.id}) = 15`),
    check('entries_kind', isOneOf(t.kind, ENTRY_KINDS)),
    check('entries_status', isOneOf(t.status, ENTRY_STATUSES)),
    check('entries_not_negative', sql`${t.amountCents} >= 0`),
  ],
)
