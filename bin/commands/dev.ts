import { statSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Command } from 'commander'
import type { ProcessConfig } from '@/lib/runtime/config'
import type { Service } from '@/lib/runtime/keep-running'
import { openInstallation } from '@/lib/runtime/open-installation'
import { HOME_FOLDER, readDemoSettings, readSettings } from '@/lib/runtime/settings'
import { announce } from '../supervisor/announce'
import { bundleProcess, startProcess } from '../supervisor/start-process'
import { supervise, type OnStop } from '../supervisor/supervise'

const CHECK_INTERVAL_MS = 3000

/** Replaces the worker whenever its code changes. Code that does not compile leaves the last one running. */
async function followWorkerCode(config: ProcessConfig, onStop: OnStop): Promise<never> {
  let worker: Service | undefined
  let startedFrom = 0
  let lastComplaint = ''
  onStop(() => worker?.stop())
  for (; ; await sleep(CHECK_INTERVAL_MS)) {
    try {
      const compiledAt = statSync(await bundleProcess('worker')).mtimeMs
      if (compiledAt === startedFrom) continue
      startedFrom = compiledAt
      await worker?.stop()
      worker = await startProcess('worker', config, 'development')
      console.error('The worker runs the current code.')
      lastComplaint = ''
    } catch (error) {
      if (String(error) !== lastComplaint) console.error((lastComplaint = String(error)))
    }
  }
}

async function dev({ demo }: { demo?: boolean }): Promise<void> {
  const settings = demo
    ? readDemoSettings(process.env)
    : readSettings({ REMITBOX_DATA_DIR: join(HOME_FOLDER, '.data/dev'), ...process.env })
  await supervise(settings, async (onStop) => {
    const { config, close } = await openInstallation(settings, 'server')
    onStop(close)
    onStop((await startProcess('web', config, 'development')).stop)
    await announce(config)
    await followWorkerCode(config, onStop)
  })
}

export const command = new Command('dev')
  .description('run for development, reloading code as it is edited')
  .option('--demo', "use the demo's data and one-click sign-in")
  .action(dev)
