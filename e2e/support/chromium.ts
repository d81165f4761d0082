import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from '@playwright/test'

const NAMES = ['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser']
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'

/** CHROMIUM_PATH, or a browser on the machine, or the one that Playwright installed. */
export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)))
  return process.env.CHROMIUM_PATH || [...onPath, MAC_CHROME, chromium.executablePath()].find(existsSync)
}

/** Tries Playwright's own download, and then Debian's package if this user may install one. */
export function ensureChromium(): void {
  const installers = ['npx playwright install chromium --no-shell']
  if (process.getuid?.() === 0)
    installers.push('apt-get update && apt-get install -y --no-install-recommends chromium')
  for (const installer of installers) {
    if (!findChromium()) spawnSync(installer, { shell: true, stdio: 'inherit' })
  }
  if (!findChromium()) throw new Error('No browser was found. Install Chromium, or set CHROMIUM_PATH.')
}
