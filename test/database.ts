import { randomBytes } from 'node:crypto'
import { afterAll, inject } from 'vitest'
import { connect, type Connection } from '@/db/client'
import type { Context } from '@/lib/context'
import type { Clock } from '@/lib/core/dates'
import { createVault } from '@/lib/storage/vault'

/** Tuesday 9 March 2027, 10:00 in New York, with no holiday for weeks on either side. */
export const TEST_START = '2027-03-09T15:00:00Z'

export interface TestClock extends Clock {
  set(instant: Date | string): void
  advance(milliseconds: number): void
}

export interface TestContext {
  context: Context
  clock: TestClock
  /** The driver itself, for LISTEN. */
  client: Connection['client']
  url: string
}

const server = inject('postgres')
const admin = connect(server.url, { poolSize: 1 })
const databases: string[] = []
const connections: Connection[] = []

afterAll(async () => {
  await Promise.all(connections.map((connection) => connection.close()))
  for (const name of databases) await admin.client`drop database ${admin.client(name)} with (force)`
  await admin.close()
})

function createTestClock(): TestClock {
  let time = Date.parse(TEST_START)
  return {
    now: () => new Date(time),
    set: (instant) => void (time = new Date(instant).getTime()),
    advance: (milliseconds) => void (time += milliseconds),
  }
}

/** Gives the URL of a new database, which is dropped after the test file. */
export async function createDatabase(template = 'template0'): Promise<string> {
  const name = `test_${randomBytes(8).toString('hex')}`
  await admin.client`create database ${admin.client(name)} template ${admin.client(template)} strategy file_copy`
  databases.push(name)
  return new URL(`/${name}`, server.url).href
}

/** A fresh migrated database, new keys, and a clock that moves only when told. */
export async function createTestContext(): Promise<TestContext> {
  const url = await createDatabase(server.template)
  const connection = connect(url)
  connections.push(connection)
  const clock = createTestClock()
  const vault = createVault({ encryptionKeys: [randomBytes(32)], lookupKey: randomBytes(32) })
  return { context: { db: connection.db, clock, vault }, clock, client: connection.client, url }
}
