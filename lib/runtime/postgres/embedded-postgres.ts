import type { ChildProcess } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { keepRunning, type Service } from '../keep-running'
import { log } from '../log'
import { poll } from '../poll'
import { findFreePort, LOOPBACK } from '../ports'
import { runningPid, stampProcess } from '../process-stamp.mjs'
import { StartupError } from '../startup-error.mjs'
import { CLUSTER, ensureCluster, prepareFolder, ROLE, type RunProgram } from './cluster'
import { serverArguments } from './server-settings'

export interface EmbeddedOptions {
  /** The caller sees to it that nobody else starts a server here at the same time. */
  folder: string
  password: string
  /** Trades durability for speed. For tests only. */
  disposable?: boolean
}

export interface EmbeddedPostgres extends Service {
  url: string
}

const STAMP_FILE = 'process'
const PID_FILE = `${CLUSTER}/postmaster.pid`
const FAST_SHUTDOWN = 'SIGINT'
const ORPHAN_WAIT_MS = 60_000
const LAUNCH_ATTEMPTS = 20

function readIfThere(path: string): string {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    return ''
  }
}

/** The address of the server in this folder, if it runs and takes connections. */
export function findRunningPostgres({ folder, password }: EmbeddedOptions): string | undefined {
  if (!runningPid(readIfThere(join(folder, STAMP_FILE)))) return undefined
  const lines = readIfThere(join(folder, PID_FILE)).split('\n')
  const [port, status] = [lines[3], lines[7]?.trim()]
  return status === 'ready' ? `postgres://${ROLE}:${password}@${LOOPBACK}:${port}/postgres` : undefined
}

/**
 * Postgres would take any process with its old id for a rival, so its pid file goes. Its check on shared memory
 * still keeps a second server out of the cluster.
 */
async function clearLastRun(folder: string): Promise<void> {
  const stamp = readIfThere(join(folder, STAMP_FILE))
  const orphan = runningPid(stamp)
  if (orphan) process.kill(orphan, FAST_SHUTDOWN)
  if (!(await poll(ORPHAN_WAIT_MS, () => !runningPid(stamp)))) {
    throw new StartupError(
      `An earlier Postgres (process ${orphan}) still uses ${folder}. Start again once it has ended.`,
    )
  }
  rmSync(join(folder, PID_FILE), { force: true })
}

async function launch(run: RunProgram, options: EmbeddedOptions, port: number): Promise<ChildProcess> {
  const { folder, disposable = false } = options
  for (let attempt = 1; ; attempt++) {
    await clearLastRun(folder)
    const server = run('postgres', (path) => [
      '-D',
      `${path}/${CLUSTER}`,
      ...serverArguments(port, disposable),
    ])
    writeFileSync(join(folder, STAMP_FILE), stampProcess(server.pid!))

    let hasEnded = false
    let complaint = 'it gave no reason'
    server.once('close', () => (hasEnded = true))
    createInterface(server.stderr!).on('line', (line) => {
      if (/^(FATAL|PANIC):/.test(line)) complaint = line.replace(/^\w+:\s+/, '')
      if (/^PANIC:|terminated by signal/.test(line)) log.error(`Postgres: ${line}`)
    })
    // No time limit: replaying the log after a crash takes as long as it takes.
    await poll(Infinity, () => hasEnded || findRunningPostgres(options))
    if (!hasEnded) return server

    // The helpers of a killed server outlive it by a moment.
    if (attempt === LAUNCH_ATTEMPTS || !complaint.includes('shared memory block')) {
      throw new StartupError(`Embedded Postgres in ${folder} did not start: ${complaint}.`)
    }
    await sleep(500)
  }
}

/** Starts a real Postgres on a free loopback port, and starts it again on that port if it dies. */
export async function startEmbeddedPostgres(options: EmbeddedOptions): Promise<EmbeddedPostgres> {
  const run = await prepareFolder(options.folder)
  await ensureCluster(run, options)
  const port = await findFreePort()
  const service = await keepRunning('Postgres', () => launch(run, options, port), {
    stopSignal: FAST_SHUTDOWN,
  })
  return { ...service, url: findRunningPostgres(options)! }
}
