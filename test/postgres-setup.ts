import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { connect } from '@/db/client'
import { startEmbeddedPostgres } from '@/lib/runtime/postgres/embedded-postgres'
import { prepareDatabase } from '@/lib/runtime/prepare-database'

declare module 'vitest' {
  interface ProvidedContext {
    postgres: { url: string; template: string }
  }
}

const TEMPLATE = 'migrated'

/** Starts one throwaway Postgres for the run, with a migrated database that tests copy. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  const folder = mkdtempSync(join(tmpdir(), 'remitbox-test-'))
  const server = await startEmbeddedPostgres({
    folder,
    password: randomBytes(16).toString('hex'),
    disposable: true,
  })
  async function teardown(): Promise<void> {
    await server.stop()
    rmSync(folder, { recursive: true, force: true })
  }

  try {
    const { client, close } = connect(server.url)
    await client`create database ${client(TEMPLATE)}`.finally(close)
    await prepareDatabase(new URL(`/${TEMPLATE}`, server.url).href)
  } catch (error) {
    await teardown()
    throw error
  }
  project.provide('postgres', { url: server.url, template: TEMPLATE })
  return teardown
}
