import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createDatabase } from '@/test/database'
import { connect } from './client'
import { migrate } from './migrate'

const folder = join(import.meta.dirname, 'migrations')

test('processes that start together apply each migration once', async () => {
  const url = await createDatabase()
  await Promise.all([1, 2, 3, 4].map(() => migrate(url, folder)))

  const { client, close } = connect(url)
  const applied = await client`select hash from drizzle.__drizzle_migrations`.finally(close)
  expect(applied).toHaveLength(readdirSync(folder).filter((name) => name.endsWith('.sql')).length)
})
