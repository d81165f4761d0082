import { Command } from 'commander'
import { openInstallation } from '@/lib/runtime/open-installation'
import { readSettings } from '@/lib/runtime/settings'
import { announce } from '../supervisor/announce'
import { serve } from '../supervisor/serve'
import { supervise } from '../supervisor/supervise'

async function start(): Promise<void> {
  const settings = readSettings(process.env)
  await supervise(settings, async (onStop) => {
    const { config, close } = await openInstallation(settings, 'server')
    onStop(close)
    await serve(config, onStop)
    await announce(config)
  })
}

export const command = new Command('start')
  .description('run the portal, the worker and, with no DATABASE_URL, embedded Postgres')
  .action(start)
