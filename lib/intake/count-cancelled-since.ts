import { and, count, eq } from 'drizzle-orm'
import { uploads } from '@/db/schema/intake'
import { payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'
import { uploadsVisibleTo } from './upload-view'

/** How many of the payments that an upload made are now cancelled. */
export async function countCancelledSince({ db }: Context, actor: Actor, uploadId: string): Promise<number> {
  const [row] = await db
    .select({ cancelled: count() })
    .from(payments)
    .innerJoin(uploads, eq(uploads.id, payments.uploadId))
    .where(and(uploadsVisibleTo(actor, uploadId), eq(payments.status, 'cancelled')))
  return row!.cancelled
}
