import { Command } from 'commander'
import { seedDemo } from '@/lib/demo/seed-demo'
import { eraseDemo } from '@/lib/runtime/data-folder'
import { openInstallation, withContext } from '@/lib/runtime/open-installation'
import { readDemoSettings } from '@/lib/runtime/settings'
import { buildWeb } from '../bootstrap/build-web.mjs'
import { serve } from '../supervisor/serve'
import { supervise } from '../supervisor/supervise'

async function demo({ reset }: { reset?: boolean }): Promise<void> {
  const settings = readDemoSettings(process.env)
  await supervise(settings, async (onStop) => {
    if (reset) eraseDemo(settings.dataFolder)
    const { config, close } = await openInstallation(settings, 'server')
    onStop(close)
    await Promise.all([buildWeb(), withContext(config, seedDemo)])
    await serve(config, onStop)
    console.log(`\nThe Remitbox demo is running at ${config.publicUrl}\nPress Ctrl-C to stop it.\n`)
  })
}

export const command = new Command('demo')
  .description('run a demo network of invented companies, on loopback and with its own data')
  .option('--reset', "erase the demo's data and start afresh")
  .action(demo)
