import { join } from 'node:path'
import { withLock } from '../../lib/runtime/process-lock.mjs'
import { IS_CHECKOUT, PROJECT_ROOT } from '../../lib/runtime/project-root.mjs'
import { StartupError } from '../../lib/runtime/startup-error.mjs'
import { readProjectFile } from './fingerprint.mjs'
import { runTool } from './run-tool.mjs'

/** @typedef {Record<string, { version?: string, dev?: boolean, optional?: boolean, devOptional?: boolean }>} Packages */

/**
 * @param {string} path
 * @returns {Packages}
 */
function packagesIn(path) {
  return JSON.parse(readProjectFile(path) || '{}').packages ?? {}
}

/**
 * Compares the lock file with npm's own record of what it installed, so an install made by hand counts too.
 * @param {boolean} withDevTools
 * @returns {boolean}
 */
function isInstalled(withDevTools) {
  const installed = packagesIn('node_modules/.package-lock.json')
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, dev, optional, devOptional }]) => {
      if (path in installed) return installed[path]?.version === version
      return path === '' || optional || devOptional || (dev && !withDevTools)
    },
  )
}

/**
 * Installs the locked dependencies if any is missing or out of date.
 * @param {{ withDevTools: boolean }} needs
 * @returns {Promise<void>}
 */
export async function install({ withDevTools }) {
  if (!IS_CHECKOUT || isInstalled(withDevTools)) return
  await withLock(join(PROJECT_ROOT, 'dist/install.lock'), async () => {
    if (isInstalled(withDevTools)) return
    console.error('Installing dependencies…')
    // Nothing here needs an install script, so no dependency gets to run one.
    const flags = ['--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund']
    if (await runTool('npm', ['ci', ...flags, '--loglevel=error'])) return
    throw new StartupError('The dependencies could not be installed. npm gives its reason above.')
  })
}
