import { sql } from 'drizzle-orm'
import { check, index, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core'
import { ROLES } from '@/lib/core/vocabulary'
import { instant, isOneOf } from './columns'
import { organizations } from './organizations'

/** An offer of one role in one organization, to the holder of a link who goes by this address. */
export const invitations = pgTable(
  'invitations',
  {
    id: text().primaryKey(),
    organizationId: text()
      .notNull()
      .references(() => organizations.id),
    /** Lower case. */
    email: text().notNull(),
    role: text({ enum: ROLES }).notNull(),
    secretHash: text().notNull().unique(),
    /** Null for the operator. An invitation from outside works only while the organization has no member. */
    inviterOrganizationId: text().references(() => organizations.id),
    inviterName: text().notNull(),
    createdAt: instant().notNull(),
    expiresAt: instant().notNull(),
    /** When it was accepted, withdrawn or replaced. The events say which. */
    closedAt: instant(),
  },
  (t) => [
    index('invitations_organization').on(t.organizationId),
    uniqueIndex('invitations_pending')
      .on(t.organizationId, t.email)
      .where(sql`${t.closedAt} is null`),
    check('invitations_role', isOneOf(t.role, ROLES)),
  ],
)
