import { sql } from 'drizzle-orm'
import {
  boolean,
  check,
  index,
  integer,
  jsonb,
  pgTable,
  text,
  unique,
  uniqueIndex,
  type AnyPgColumn,
} from 'drizzle-orm/pg-core'
import { MECHANISM_NAMES } from '@/lib/core/mechanisms'
import type { PaymentTerms } from '@/lib/core/receivables'
import { ACCOUNT_STANDINGS, ACCOUNT_TYPES, AGREEMENT_STATUSES, VERSION_STATUSES } from '@/lib/core/vocabulary'
import { bytes, cents, instant, isOneOf } from './columns'
import { parties } from './organizations'

export const accounts = pgTable(
  'accounts',
  {
    id: text().primaryKey(),
    partyId: text()
      .notNull()
      .references(() => parties.id),
    label: text().notNull(),
    createdAt: instant().notNull(),
  },
  (t) => [index('accounts_party').on(t.partyId)],
)

export const accountVersions = pgTable(
  'account_versions',
  {
    id: text().primaryKey(),
    accountId: text()
      .notNull()
      .references(() => accounts.id),
    routingNumber: text().notNull(),
    numberCiphertext: bytes().notNull(),
    /** A keyed hash of the number alone, for look-up. */
    numberHash: text().notNull(),
    lastFour: text().notNull(),
    type: text({ enum: ACCOUNT_TYPES }).notNull(),
    /** Anyone can type a number, so only an accepted one originates entries or gets its bank's receipts. */
    standing: text({ enum: ACCOUNT_STANDINGS }).notNull().default('waiting'),
    createdAt: instant().notNull(),
    supersededAt: instant(),
  },
  (t) => [
    uniqueIndex('account_versions_current')
      .on(t.accountId)
      .where(sql`${t.supersededAt} is null`),
    index('account_versions_account').on(t.accountId),
    index('account_versions_number').on(t.numberHash),
    check('account_versions_standing', isOneOf(t.standing, ACCOUNT_STANDINGS)),
    check('account_versions_routing_number', sql`${t.routingNumber} ~ '^[0-9]{9}$'`),
  ],
)

export const agreements = pgTable(
  'agreements',
  {
    id: text().primaryKey(),
    buyerId: text()
      .notNull()
      .references(() => parties.id),
    sellerId: text()
      .notNull()
      .references(() => parties.id),
    status: text({ enum: AGREEMENT_STATUSES }).notNull(),
    /** The version that both sides last accepted. */
    currentVersionId: text().references((): AnyPgColumn => agreementVersions.id),
    /** While it is suspended: the side that did so, or null if a return did, and why. */
    suspendedBy: text().references(() => parties.id),
    suspensionReason: text(),
    createdAt: instant().notNull(),
  },
  (t) => [
    uniqueIndex('agreements_pair')
      .on(t.buyerId, t.sellerId)
      .where(sql`${t.status} <> 'ended'`),
    index('agreements_buyer').on(t.buyerId),
    index('agreements_seller').on(t.sellerId),
    check('agreements_status', isOneOf(t.status, AGREEMENT_STATUSES)),
    check('agreements_two_parties', sql`${t.buyerId} <> ${t.sellerId}`),
    check('agreements_active_has_terms', sql`${t.status} <> 'active' or ${t.currentVersionId} is not null`),
  ],
)

/** Who accepted a version for one side, and for which account as it then stood. */
export interface Acceptance {
  userId: string
  name: string
  /** ISO 8601. */
  at: string
  lastFour: string
}

export const agreementVersions = pgTable(
  'agreement_versions',
  {
    id: text().primaryKey(),
    agreementId: text()
      .notNull()
      .references(() => agreements.id),
    version: integer().notNull(),
    status: text({ enum: VERSION_STATUSES }).notNull().default('accepted'),
    /** These three are null for terms that were signed outside the portal and provisioned. */
    proposedBy: text().references(() => parties.id),
    buyerAcceptance: jsonb().$type<Acceptance>(),
    sellerAcceptance: jsonb().$type<Acceptance>(),
    mechanism: text({ enum: MECHANISM_NAMES }).notNull(),
    /** Each side names its own account, so one can be missing until that side accepts. */
    buyerAccountId: text().references(() => accounts.id),
    sellerAccountId: text().references(() => accounts.id),
    /** The buyer's code for the seller. */
    vendorCode: text(),
    /** The seller's code for the buyer. */
    customerCode: text(),
    limitCents: cents(),
    noticeDays: integer().notNull().default(0),
    /** The buyer's 820s carry BPR03 `D` for ordinary payments. */
    expectsDebitFlag: boolean().notNull().default(false),
    /** In the buyer's 820s a positive ADX01 lowers the payment, as in version 003030. */
    usesOldAdjustmentSign: boolean().notNull().default(false),
    /** For invoices that bring none of their own. */
    paymentTerms: jsonb().$type<PaymentTerms>(),
    /** The seller's invoices are collected on their due dates, with notice. */
    collectsOnDueDate: boolean().notNull().default(false),
    /** Seller staff may take the buyer's authorization by telephone. */
    allowsTelephone: boolean().notNull().default(false),
    /** The Receiver's account is tested with a prenote before any money moves. */
    requiresPrenote: boolean().notNull().default(false),
    /** A payment of exactly zero goes through the banks too, as a zero-dollar entry. */
    sendsZeroDollarEntries: boolean().notNull().default(false),
    createdAt: instant().notNull(),
  },
  (t) => [
    unique('agreement_versions_number').on(t.agreementId, t.version),
    uniqueIndex('agreement_versions_one_proposal')
      .on(t.agreementId)
      .where(sql`${t.status} = 'proposed'`),
    check('agreement_versions_status', isOneOf(t.status, VERSION_STATUSES)),
    check('agreement_versions_mechanism', isOneOf(t.mechanism, MECHANISM_NAMES)),
    check('agreement_versions_ranges', sql`${t.limitCents} > 0 and ${t.noticeDays} >= 0`),
  ],
)
