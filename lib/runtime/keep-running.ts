import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { log, logFault } from './log'

export interface Service {
  /** Resolves once the process has ended. */
  stop(): Promise<void>
}

interface StopOptions {
  stopSignal?: NodeJS.Signals
  /** How long the process gets to end before it is killed. Without this, it is never killed. */
  graceMs?: number
}

const FIRST_DELAY_MS = 500
const LONGEST_DELAY_MS = 15_000

async function ended(child: ChildProcess): Promise<void> {
  if (child.exitCode === null && child.signalCode === null) await once(child, 'exit')
}

/**
 * Launches a process, and again whenever it ends, waiting longer while it keeps ending. `launch` resolves when
 * the process is ready. If the first launch fails, so does this.
 */
export async function keepRunning(
  name: string,
  launch: () => Promise<ChildProcess>,
  { stopSignal = 'SIGTERM', graceMs }: StopOptions = {},
): Promise<Service> {
  const stopping = new AbortController()
  let child = await launch()
  let relaunch: Promise<unknown> = Promise.resolve()

  async function watch(): Promise<void> {
    for (let delayMs = FIRST_DELAY_MS; ; delayMs = Math.min(delayMs * 2, LONGEST_DELAY_MS)) {
      const since = performance.now()
      await ended(child)
      if (performance.now() - since > LONGEST_DELAY_MS) delayMs = FIRST_DELAY_MS
      // Ctrl-C reaches the whole group, so a child may end just before this process is told to stop.
      await sleep(delayMs, undefined, { signal: stopping.signal }).catch(() => {})
      if (stopping.signal.aborted) return
      log.warn(`${name} ended (${child.signalCode ?? `exit code ${child.exitCode}`}). Starting it again.`)
      relaunch = launch().then((next) => (child = next), logFault)
      await relaunch
    }
  }
  void watch()

  return {
    async stop() {
      stopping.abort()
      await relaunch
      child.kill(stopSignal)
      const timer = graceMs === undefined ? undefined : setTimeout(() => child.kill('SIGKILL'), graceMs)
      await ended(child)
      clearTimeout(timer)
    },
  }
}
