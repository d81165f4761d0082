import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { PROJECT_ROOT } from '../../lib/runtime/project-root.mjs'
import { tieToThisProcess } from '../../lib/runtime/tie-to-this-process.mjs'

/**
 * Runs a tool in the project's folder. All that it prints goes to standard error, since scripts read ours.
 * @param {string} program
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 * @returns {Promise<boolean>} Whether it succeeded.
 */
export async function runTool(program, args, env = {}) {
  const tool = spawn(program, args, {
    cwd: PROJECT_ROOT,
    env: { ...process.env, ...env },
    stdio: ['ignore', 2, 2],
  })
  await once(tieToThisProcess(tool), 'exit')
  return tool.exitCode === 0
}
