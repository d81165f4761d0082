import { lockForServer, prepareDataFolder } from '@/lib/runtime/data-folder'
import { assertPortFree } from '@/lib/runtime/ports'
import type { Settings } from '@/lib/runtime/settings'

/** Registers what must be undone when the server stops. The last registered is undone first. */
export type OnStop = (undo: () => unknown) => void

const PARENT_CHECK_MS = 500

function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    // `on`, not `once`: under npm a Ctrl-C arrives twice, and the second must not cut the shutdown short.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve())
    // npm passes signals on, but cannot pass on its own `kill -9`.
    if (!process.env.npm_lifecycle_event) return
    const npm = process.ppid
    setInterval(() => process.ppid !== npm && resolve(), PARENT_CHECK_MS).unref()
  })
}

/** Claims the data folder and the port, runs `start`, and stays until told to stop, which may come at any point. */
export async function supervise(
  settings: Settings,
  start: (onStop: OnStop) => Promise<void>,
): Promise<never> {
  const undoSteps: (() => unknown)[] = []
  const stop = stopRequested()

  async function run(): Promise<void> {
    prepareDataFolder(settings)
    undoSteps.push(await lockForServer(settings.dataFolder))
    await assertPortFree(settings.host, settings.port)
    await start((undo) => undoSteps.push(undo))
    await stop
  }

  try {
    await Promise.race([run(), stop])
  } finally {
    while (undoSteps.length > 0) await undoSteps.pop()!()
  }
  // A step that was still under way is abandoned. Its processes are tied to this one, and end with it.
  process.exit(0)
}
