import type { ProcessConfig } from '@/lib/runtime/config'
import { buildWeb } from '../bootstrap/build-web.mjs'
import { startProcess } from './start-process'
import type { OnStop } from './supervise'

/** Builds the portal if it is stale, then runs the worker and the web process. */
export async function serve(config: ProcessConfig, onStop: OnStop): Promise<void> {
  await buildWeb()
  const starting = (['worker', 'web'] as const).map((name) => startProcess(name, config, 'production'))
  // They stop side by side, so that their periods of grace do not add up.
  onStop(() => Promise.allSettled(starting.map(async (service) => (await service).stop())))
  await Promise.all(starting)
}
