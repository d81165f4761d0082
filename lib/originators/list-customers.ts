import { and, gt, sql } from 'drizzle-orm'
import { z } from 'zod'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { originators } from '@/db/schema/banks'
import { parties } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import { forbidden } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { isListedAs, selectCustomers, STANDINGS, type Customer } from './customers'

const customerFilter = z.object({
  standing: z.enum(STANDINGS).optional().catch(undefined),
  /** Part of a name or a company id. */
  search: z.string().transform(cleanText).optional(),
  after: z.string().transform(cleanText).optional(),
})

/** A bank's Originators, and the companies that wait to become one. */
export async function listCustomers(
  context: Context,
  actor: Actor,
  input: { standing?: string; search?: string } & PageRequest = {},
): Promise<Page<Customer>> {
  if (actor.organizationKind !== 'bank') throw forbidden('Only a bank can do this.')
  const { standing, search, after } = parseInput(customerFilter, input)
  const text = sql`concat_ws(' ', ${parties.name}, ${originators.companyId})`
  const where = and(
    standing && isListedAs(actor.organizationId, standing),
    search ? sql`strpos(lower(${text}), lower(${search})) > 0` : undefined,
    after ? gt(parties.id, after) : undefined,
  )
  return fetchPage<Customer>(
    input,
    (row) => row.id,
    (rowLimit) => selectCustomers(context, actor.organizationId, where, rowLimit),
  )
}
