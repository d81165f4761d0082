import { logFault } from '@/lib/runtime/log'

/** How long work in hand may take to finish. Whatever is cut off rolls back, and is done again. */
const DRAIN_MS = 5000

function crash(error: unknown): never {
  logFault(error)
  process.exit(1)
}

/** The life of a supervised process. `start` gives the function that stops it. */
export async function runProcess(start: () => Promise<() => Promise<unknown>>): Promise<void> {
  process.on('uncaughtException', crash)
  // The supervisor was killed, and the next one needs the port.
  process.on('disconnect', () => process.exit(1))

  const stop = await start().catch(crash)
  const stopRequested = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve)
  })
  process.send?.('ready')

  await stopRequested
  setTimeout(() => process.exit(0), DRAIN_MS)
  await stop().catch(logFault)
  process.exit(0)
}
