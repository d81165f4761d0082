import { sql } from 'drizzle-orm'
import { z } from 'zod'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import type { Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import type { AchFormat } from '@/lib/core/vocabulary'
import type { Operator } from '@/lib/identity/actor'

/** Whose word a bank's formats are, in the order in which they are believed. */
export const DIRECTORY_SOURCES = ['network', 'operator', 'fedach'] as const
export type DirectorySource = (typeof DIRECTORY_SOURCES)[number]

const directoryFilter = z.object({
  source: z.enum(DIRECTORY_SOURCES).optional().catch(undefined),
  /** Part of a name, a routing number or a city. */
  search: z.string().transform(cleanText).default(''),
  after: z.string().transform(cleanText).default(''),
})

export type DirectoryBank = {
  routingNumber: string
  source: DirectorySource
  name: string | null
  /** The operator's own name for it, if any. */
  recordedName: string | null
  city: string | null
  state: string | null
  newRoutingNumber: string | null
  /** Null when nobody has said. */
  formats: AchFormat[] | null
}

const DIRECTORY = sql`
  select routing_number as "routingNumber",
    case when own.id is not null then 'network' when recorded.formats is not null then 'operator' else 'fedach' end as source,
    coalesce(party.name, recorded.name, listed.name) as name, recorded.name as "recordedName",
    listed.city, listed.state, listed.new_routing_number as "newRoutingNumber",
    to_json(coalesce(own.formats, recorded.formats)) as formats
  from banks own
  full join recorded_banks recorded using (routing_number)
  full join fedach_banks listed using (routing_number)
  left join parties party on party.id = own.id`

/** Every bank that is known from any source, by routing number. */
export async function listDirectory(
  { db }: Context,
  _operator: Operator,
  input: { source?: string; search?: string } & PageRequest = {},
): Promise<Page<DirectoryBank>> {
  const { source, search, after } = parseInput(directoryFilter, input)
  return fetchPage<DirectoryBank>(
    input,
    (bank) => bank.routingNumber,
    (rowLimit) =>
      db.execute<DirectoryBank>(sql`
        select * from (${DIRECTORY}) directory
        where "routingNumber" > ${after} and ${source ? sql`source = ${source}` : sql`true`}
          and strpos(lower(concat_ws(' ', "routingNumber", name, city, "newRoutingNumber")), lower(${search})) > 0
        order by "routingNumber" limit ${rowLimit}`),
  )
}
