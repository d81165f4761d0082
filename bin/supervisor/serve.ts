import type { ProcessConfig } from '@/lib/runtime/config'
import type { Service } from '@/lib/runtime/keep-running'
import { buildWeb } from '../bootstrap/build-web.mjs'
import { startProcess } from './start-process'
import type { OnStop } from './supervise'

/** Builds the portal if it is stale, then runs the worker and the web process. */
export async function serve(config: ProcessConfig, onStop: OnStop): Promise<void> {
  await buildWeb()
  const running: Service[] = []
  // They stop side by side, so that their periods of grace do not add up.
  onStop(() => Promise.all(running.map((service) => service.stop())))
  await Promise.all(
    (['worker', 'web'] as const).map(async (name) =>
      running.push(await startProcess(name, config, 'production')),
    ),
  )
}
