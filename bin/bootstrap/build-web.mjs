import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, relative } from 'node:path'
import { withLock } from '../../lib/runtime/process-lock.mjs'
import { PROJECT_ROOT } from '../../lib/runtime/project-root.mjs'
import { StartupError } from '../../lib/runtime/startup-error.mjs'
import { fingerprint, readProjectFile } from './fingerprint.mjs'
import { runTool } from './run-tool.mjs'

const SOURCE_FOLDERS = ['app', 'components', 'db', 'lib', 'public']
const SOURCE_FILES = [
  'next.config.ts',
  'package.json',
  'package-lock.json',
  'postcss.config.mjs',
  'tsconfig.json',
]
const STAMP = '.next/remitbox-fingerprint'

/** @returns {string} */
function fingerprintSources() {
  const files = SOURCE_FOLDERS.map((folder) => join(PROJECT_ROOT, folder))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && !/\.test\.tsx?$/.test(entry.name))
    .map((entry) => relative(PROJECT_ROOT, join(entry.parentPath, entry.name)))
  return fingerprint([...files, ...SOURCE_FILES])
}

/**
 * Builds the portal unless its sources are unchanged. The build holds no setting or secret, so every
 * installation that runs from this folder shares it.
 * @returns {Promise<void>}
 */
export async function buildWeb() {
  if (readProjectFile(STAMP) === fingerprintSources()) return
  await withLock(join(PROJECT_ROOT, 'dist/portal.lock'), async () => {
    const sources = fingerprintSources()
    if (readProjectFile(STAMP) === sources) return
    console.error('Building the portal. This takes a minute, and only when the code has changed…')
    rmSync(join(PROJECT_ROOT, STAMP), { force: true })
    const next = createRequire(import.meta.url).resolve('next/dist/bin/next')
    const env = { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' }
    if (!(await runTool(process.execPath, [next, 'build'], env))) {
      throw new StartupError('The portal could not be built. The build gives its reason above.')
    }
    writeFileSync(join(PROJECT_ROOT, STAMP), sources)
  })
}
