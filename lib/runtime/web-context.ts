import type { Context } from '@/lib/context'
import { processConfig } from './config'
import { openContext } from './open-context'

// Next evaluates a module once for each of its bundles, and again on every edit. They must share one pool.
const shared = globalThis as { remitboxWebContext?: Context }

export function webContext(): Context {
  return (shared.remitboxWebContext ??= openContext('web', processConfig()).context)
}
