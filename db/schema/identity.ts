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
