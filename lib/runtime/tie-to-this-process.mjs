import { spawn } from 'node:child_process'

const GUARD = 'trap "" INT TERM HUP; read _; kill -INT "$0"'

/**
 * Interrupts a child when this process ends, even by `kill -9`: a shell waits for its input to close, which the
 * kernel sees to.
 * @template {import('node:child_process').ChildProcess} Child
 * @param {Child} child
 * @returns {Child}
 */
export function tieToThisProcess(child) {
  if (child.pid === undefined) return child
  const guard = spawn('/bin/sh', ['-c', GUARD, String(child.pid)], { stdio: ['pipe', 'ignore', 'ignore'] })
  child.once('exit', () => guard.kill('SIGKILL'))
  return child
}
