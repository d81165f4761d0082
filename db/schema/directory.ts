import { integer, pgTable, text } from 'drizzle-orm/pg-core'
import { ACH_FORMATS } from '@/lib/core/vocabulary'
import { instant } from './columns'

/** The FedACH directory file that the operator loaded last. At most one row. */
export const fedachLoads = pgTable('fedach_loads', {
  fileName: text().notNull(),
  bankCount: integer().notNull(),
  loadedBy: text().notNull(),
  loadedAt: instant().primaryKey(),
})

/** That file's rows. The next load replaces them all. */
export const fedachBanks = pgTable('fedach_banks', {
  routingNumber: text().primaryKey(),
  name: text().notNull(),
  city: text().notNull(),
  state: text().notNull(),
  /** Set when entries are to go to another number instead. */
  newRoutingNumber: text(),
})

/** What the operator has learned of a bank that is not on the network. It outlives every load. */
export const recordedBanks = pgTable('recorded_banks', {
  routingNumber: text().primaryKey(),
  /** Null leaves the name to the FedACH directory. */
  name: text(),
  formats: text({ enum: ACH_FORMATS }).array().notNull(),
})
