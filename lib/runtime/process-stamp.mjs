import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

/**
 * @param {number} pid
 * @returns {string | undefined} Nothing if the process has ended, even if nobody has reaped it yet.
 */
function startTimeOf(pid) {
  if (process.platform !== 'linux') {
    const env = { ...process.env, LC_ALL: 'C', TZ: 'UTC' }
    const { stdout } = spawnSync('ps', ['-o', 'state=,lstart=', '-p', String(pid)], { encoding: 'utf8', env })
    return /^[^Z\s]\S*\s+(.+)/.exec(stdout.trim())?.[1]?.replace(/\W/g, '')
  }
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8')
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ')
    const [state, ticksSinceBoot] = [fields[0], fields[19]]
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').slice(0, 8)
    return state === 'Z' ? undefined : `${boot}${ticksSinceBoot}`
  } catch {
    return undefined
  }
}

/**
 * Names a process by its id and its start time, because an id alone is used again after a crash or a reboot.
 * @param {number} pid
 * @returns {string}
 */
export function stampProcess(pid) {
  return `${pid}-${startTimeOf(pid)}`
}

/**
 * @param {string} stamp
 * @returns {number | undefined} The id of the stamped process, if it still runs.
 */
export function runningPid(stamp) {
  const pid = Number.parseInt(stamp, 10)
  const startTime = pid > 0 ? startTimeOf(pid) : undefined
  return startTime && stamp === `${pid}-${startTime}` ? pid : undefined
}
