import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { withLock } from '../../lib/runtime/process-lock.mjs'
import { PROJECT_ROOT } from '../../lib/runtime/project-root.mjs'
import { StartupError } from '../../lib/runtime/startup-error.mjs'
import { fingerprint, readProjectFile } from './fingerprint.mjs'

const MANIFEST = 'manifest.json'
const OTHER_INPUTS = ['bin/bootstrap/bundle.mjs', 'tsconfig.json']

/**
 * @param {string} folder
 * @returns {boolean}
 */
function isFresh(folder) {
  const { inputs, hash } = JSON.parse(readProjectFile(join(folder, MANIFEST)) || '{}')
  return inputs !== undefined && fingerprint(inputs) === hash
}

/**
 * Replaces each file in one step, since another process may be loading the bundle.
 * @param {string} folder
 * @param {Map<string, string>} files
 * @returns {void}
 */
function replaceFiles(folder, files) {
  mkdirSync(folder, { recursive: true })
  for (const [name, text] of files) {
    writeFileSync(join(folder, 'draft'), text)
    renameSync(join(folder, 'draft'), join(folder, name))
  }
  for (const name of readdirSync(folder)) if (!files.has(name)) rmSync(join(folder, name))
}

/**
 * @param {string} entry
 * @param {string} folder
 * @returns {Promise<void>}
 */
async function compile(entry, folder) {
  const esbuild = await import('esbuild')
  const { outputFiles, metafile } = await esbuild
    .build({
      absWorkingDir: PROJECT_ROOT,
      entryPoints: { main: entry },
      outdir: folder,
      outExtension: { '.js': '.mjs' },
      // Spelled out because esbuild ignores tsconfig.json inside node_modules, where an installed package lies.
      alias: { '@': '.' },
      bundle: true,
      splitting: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      target: 'node20',
      sourcemap: true,
      sourcesContent: false,
      metafile: true,
      write: false,
      logLevel: 'silent',
    })
    .catch((/** @type {import('esbuild').BuildFailure} */ failure) => {
      const [first] = failure.errors ?? []
      if (!first) throw failure
      throw new StartupError(
        `${first.location?.file}:${first.location?.line} does not compile: ${first.text}`,
      )
    })

  const inputs = [...Object.keys(metafile.inputs), ...OTHER_INPUTS]
  const files = new Map(outputFiles.map(({ path, text }) => [basename(path), text]))
  files.set(MANIFEST, JSON.stringify({ inputs, hash: fingerprint(inputs) }))
  replaceFiles(join(PROJECT_ROOT, folder), files)
}

/**
 * Compiles a TypeScript entry point for plain Node, unless none of its sources has changed.
 * @param {string} entry From the project's folder.
 * @returns {Promise<string>} The file to run.
 */
export async function bundle(entry) {
  const folder = join('dist', basename(entry, '.ts'))
  if (!isFresh(folder)) {
    await withLock(join(PROJECT_ROOT, `${folder}.lock`), async () => {
      if (!isFresh(folder)) await compile(entry, folder)
    })
  }
  return join(PROJECT_ROOT, folder, 'main.mjs')
}
