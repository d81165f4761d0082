import { sql } from 'drizzle-orm'
import { check, index, jsonb, pgTable, text } from 'drizzle-orm/pg-core'
import type { SharedTerms } from '@/lib/core/terms'
import { SIDES } from '@/lib/core/vocabulary'
import { instant } from './columns'
import { organizations } from './organizations'
import { accounts, agreements, type Acceptance } from './partners'

/** Terms that one company has accepted, for whoever holds the link. It never changes what it offers. */
export const partnerInvitations = pgTable(
  'partner_invitations',
  {
    id: text().primaryKey(),
    secretHash: text().notNull().unique(),
    inviterId: text()
      .notNull()
      .references(() => organizations.id),
    /** The inviter's side, account, acceptance and code for the partner. */
    side: text({ enum: SIDES }).notNull(),
    accountId: text()
      .notNull()
      .references(() => accounts.id),
    acceptance: jsonb().$type<Acceptance>().notNull(),
    code: text(),
    terms: jsonb().$type<SharedTerms>().notNull(),
    /** The partner, as the inviter knows it. */
    name: text().notNull(),
    email: text(),
    createdAt: instant().notNull(),
    expiresAt: instant().notNull(),
    withdrawnAt: instant(),
    /** Set when it is accepted. */
    agreementId: text().references(() => agreements.id),
    /** The company that came onto the network by it, if one did. */
    joinedId: text()
      .unique()
      .references(() => organizations.id),
  },
  (t) => [
    index('partner_invitations_inviter').on(t.inviterId, t.id),
    check('partner_invitations_one_end', sql`${t.withdrawnAt} is null or ${t.agreementId} is null`),
  ],
)
