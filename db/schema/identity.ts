import { sql } from 'drizzle-orm'
import { boolean, check, index, pgTable, primaryKey, text } from 'drizzle-orm/pg-core'
import { ROLES } from '@/lib/core/vocabulary'
import { instant, isOneOf } from './columns'
import { organizations } from './organizations'

export const users = pgTable('users', {
  id: text().primaryKey(),
  /** Lower case. */
  email: text().notNull().unique(),
  name: text().notNull(),
  /** Argon2id. Null for someone who cannot sign in with a password. */
  passwordHash: text(),
  isOperator: boolean().notNull().default(false),
  /** They came by an invitation's link, which the inviter held too, so the address may not be theirs. */
  joinedByLink: boolean().notNull().default(false),
  createdAt: instant().notNull(),
})

export const memberships = pgTable(
  'memberships',
  {
    organizationId: text()
      .notNull()
      .references(() => organizations.id),
    userId: text()
      .notNull()
      .references(() => users.id),
    role: text({ enum: ROLES }).notNull(),
    createdAt: instant().notNull(),
  },
  (t) => [
    primaryKey({ columns: [t.organizationId, t.userId] }),
    index('memberships_user').on(t.userId),
    check('memberships_role', isOneOf(t.role, ROLES)),
  ],
)

/** The cookie holds only this row's id, so that revoking it takes effect on the next request. */
export const signIns = pgTable(
  'sign_ins',
  {
    id: text().primaryKey(),
    userId: text()
      .notNull()
      .references(() => users.id),
    /** The organization that the person is acting for. */
    organizationId: text().references(() => organizations.id),
    userAgent: text(),
    createdAt: instant().notNull(),
    expiresAt: instant().notNull(),
    revokedAt: instant(),
  },
  (t) => [index('sign_ins_user').on(t.userId)],
)

export const apiKeys = pgTable(
  'api_keys',
  {
    id: text().primaryKey(),
    organizationId: text()
      .notNull()
      .references(() => organizations.id),
    name: text().notNull(),
    secretHash: text().notNull().unique(),
    /** The key's last characters, to tell keys apart. */
    hint: text().notNull(),
    /** Null for a provisioned key. */
    createdBy: text().references(() => users.id),
    createdAt: instant().notNull(),
    revokedAt: instant(),
  },
  (t) => [index('api_keys_organization').on(t.organizationId)],
)

export const LINK_PURPOSES = ['setup', 'password'] as const

/** A link that works once. Whoever holds it is trusted, so only a hash of its secret is stored. */
export const oneTimeLinks = pgTable(
  'one_time_links',
  {
    id: text().primaryKey(),
    purpose: text({ enum: LINK_PURPOSES }).notNull(),
    secretHash: text().notNull().unique(),
    /** Whose password it sets. */
    userId: text().references(() => users.id),
    createdAt: instant().notNull(),
    expiresAt: instant().notNull(),
    usedAt: instant(),
  },
  (t) => [
    index('one_time_links_user').on(t.userId),
    check('one_time_links_purpose', isOneOf(t.purpose, LINK_PURPOSES)),
    check('one_time_links_password_has_user', sql`${t.purpose} <> 'password' or ${t.userId} is not null`),
  ],
)
