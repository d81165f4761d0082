import { buildWeb } from '../../bin/bootstrap/build-web.mjs'
import { ensureChromium } from './chromium'

/** Does the slow things once, outside any test's time limit. */
export default async function globalSetup(): Promise<void> {
  ensureChromium()
  await buildWeb()
}
