import { sql } from 'drizzle-orm'
import type { Context } from '@/lib/context'
import { applicationName } from './open-context'

export type Health = 'ok' | 'no_database' | 'no_worker'

/** Work can be taken when the database answers and a worker, on any machine, is connected to it. */
export async function checkHealth({ db }: Context): Promise<Health> {
  try {
    const workers = await db.execute(
      sql`select pid from pg_stat_activity where datname = current_database() and application_name = ${applicationName('worker')} limit 1`,
    )
    return workers.length > 0 ? 'ok' : 'no_worker'
  } catch {
    return 'no_database'
  }
}
