import { join } from 'node:path'
import postgres from 'postgres'
import { migrate } from '@/db/migrate'
import { PROJECT_ROOT } from './project-root.mjs'
import { scrubFault } from './scrub-fault'
import { StartupError } from './startup-error.mjs'

const OLDEST_MAJOR_VERSION = 15
const CONNECT_TIMEOUT_SECONDS = 10

function reasonFor(error: unknown): string {
  const fault = scrubFault(error)
  const { message, code } = fault.cause ?? fault
  return message.split('\n')[0] || (code ?? 'no reason was given')
}

async function describeServer(url: string): Promise<{ major: number; encoding: string }> {
  const client = postgres(url, { max: 1, connect_timeout: CONNECT_TIMEOUT_SECONDS })
  try {
    const [server] = await client<{ major: number; encoding: string }[]>`
      select current_setting('server_version_num')::int / 10000 as major, current_setting('server_encoding') as encoding`
    return server!
  } finally {
    await client.end({ timeout: 1 })
  }
}

/** Checks that the database will do, and migrates it. No message shows its password. */
export async function prepareDatabase(url: string, remedy = 'Check DATABASE_URL.'): Promise<void> {
  const { host, pathname } = new URL(url)
  const database = `The database at ${host}${pathname}`
  const { major, encoding } = await describeServer(url).catch((error: unknown) => {
    throw new StartupError(`${database} cannot be reached: ${reasonFor(error)}. ${remedy}`)
  })
  if (major < OLDEST_MAJOR_VERSION) {
    throw new StartupError(
      `${database} is Postgres ${major}. Remitbox needs ${OLDEST_MAJOR_VERSION} or later.`,
    )
  }
  if (encoding !== 'UTF8') {
    throw new StartupError(`${database} is encoded in ${encoding}. Create it with ENCODING 'UTF8'.`)
  }
  await migrate(url, join(PROJECT_ROOT, 'db/migrations')).catch((error: unknown) => {
    throw new StartupError(`${database} could not be migrated: ${reasonFor(error)}.`)
  })
}
