import { eq } from 'drizzle-orm'
import { users } from '@/db/schema/identity'
import type { Context } from '@/lib/context'

export async function hasOperator({ db }: Context): Promise<boolean> {
  return (await db.$count(users, eq(users.isOperator, true))) > 0
}
