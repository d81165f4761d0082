import { and, eq, gt, isNull, type SQL } from 'drizzle-orm'
import { oneTimeLinks } from '@/db/schema/identity'
import type { Context, Transaction } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { newId } from '@/lib/core/ids'
import { LIMITS } from '@/lib/core/limits'
import { derivedSecret, hashSecret } from './secrets'

type Link = typeof oneTimeLinks.$inferSelect
type Purpose = Link['purpose']

const HOUR_MS = 3_600_000

const PURPOSES: Record<Purpose, { page: string; hours: number }> = {
  setup: { page: '/setup', hours: LIMITS.setupLinkHours },
  password: { page: '/choose-password', hours: LIMITS.passwordLinkHours },
}

function isOpen({ clock }: Context, purpose: Purpose): SQL | undefined {
  return and(
    eq(oneTimeLinks.purpose, purpose),
    isNull(oneTimeLinks.usedAt),
    gt(oneTimeLinks.expiresAt, clock.now()),
  )
}

function isOpenedBy(context: Context, purpose: Purpose, token: string): SQL | undefined {
  return and(isOpen(context, purpose), eq(oneTimeLinks.secretHash, hashSecret(context.vault, token)))
}

/** Gives the link's path. Asking again gives the same link for as long as that one still works. */
export async function issueLink(context: Context, purpose: Purpose, userId?: string): Promise<string> {
  const { db, clock, vault } = context
  const { page, hours } = PURPOSES[purpose]
  const [open] = await db
    .select({ id: oneTimeLinks.id })
    .from(oneTimeLinks)
    .where(and(isOpen(context, purpose), userId ? eq(oneTimeLinks.userId, userId) : undefined))
  const id = open?.id ?? newId('lnk')
  const token = derivedSecret(vault, id)
  if (!open) {
    const createdAt = clock.now()
    const expiresAt = new Date(createdAt.getTime() + hours * HOUR_MS)
    await db
      .insert(oneTimeLinks)
      .values({ id, purpose, userId, secretHash: hashSecret(vault, token), createdAt, expiresAt })
  }
  return `${page}?token=${token}`
}

/** Looks without spending, since mail scanners and link previews open links too. */
export async function findLink(context: Context, purpose: Purpose, token: string): Promise<Link | undefined> {
  const [link] = await context.db
    .select()
    .from(oneTimeLinks)
    .where(isOpenedBy(context, purpose, token))
  return link
}

/** Of two transactions that spend one link, the second waits for the first and is then refused. */
export async function spendLink(tx: Transaction, purpose: Purpose, token: string): Promise<Link> {
  const [link] = await tx.db
    .update(oneTimeLinks)
    .set({ usedAt: tx.clock.now() })
    .where(isOpenedBy(tx, purpose, token))
    .returning()
  if (!link)
    throw conflict('link_not_valid', 'This link has expired or has already been used. Ask for a new one.')
  return link
}
