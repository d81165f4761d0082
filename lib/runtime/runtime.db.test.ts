import { randomBytes } from 'node:crypto'
import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { createTestContext } from '@/test/database'
import { checkHealth } from './check-health'
import { openContext } from './open-context'
import { prepareDatabase } from './prepare-database'
import { scrubFault } from './scrub-fault'

const ACCOUNT_NUMBER = '90417733'
const { context, url } = await createTestContext()

test('a logged database error holds no bound value', async () => {
  await context.db.execute(sql`create table numbers (number text primary key)`)
  const insertTwice = sql`insert into numbers values (${ACCOUNT_NUMBER}), (${ACCOUNT_NUMBER})`
  const miscast = sql`select ${`x\n    at ${ACCOUNT_NUMBER}`}::text::int`

  for (const [query, code] of [
    [insertTwice, '23505'],
    [miscast, '22P02'],
  ] as const) {
    const error = await context.db.execute(query).catch((error: Error) => error)
    expect(String(error)).toContain(ACCOUNT_NUMBER)
    expect(scrubFault(error).cause?.code).toBe(code)
    expect(JSON.stringify(scrubFault(error))).not.toContain(ACCOUNT_NUMBER)
  }
})

test('health needs the database and a worker', async () => {
  expect(await checkHealth(context)).toBe('no_worker')

  const key = randomBytes(32).toString('base64')
  const secrets = { encryptionKeys: [key], lookupKey: key, authSecret: key }
  const worker = openContext('worker', { databaseUrl: url, secrets })
  await worker.client`select 1`
  expect(await checkHealth(context)).toBe('ok')

  await worker.close()
  expect(await checkHealth(worker.context)).toBe('no_database')
})

test('embedded Postgres refuses a wrong password', async () => {
  const guess = new URL(url)
  guess.password = 'postgres'
  await expect(prepareDatabase(guess.href)).rejects.toThrow(
    /cannot be reached: password authentication failed/,
  )
})
