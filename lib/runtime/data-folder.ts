import { accessSync, constants, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { poll } from './poll'
import { lockHolder, tryLock } from './process-lock.mjs'
import type { Settings } from './settings'
import { StartupError } from './startup-error.mjs'

type Folder = Pick<Settings, 'dataFolder' | 'isDemo'>

const DEMO_MARK = 'DEMO.txt'
const SERVER_LOCK = 'server.lock'
const STATE = ['postgres', 'secrets']

/** Long enough for an installation that is on its way out to finish. */
const HANDOVER_WAIT_MS = 3000

/** Makes the folder if it is new, and keeps the demo and real data out of each other's. */
export function prepareDataFolder({ dataFolder, isDemo }: Folder): void {
  try {
    mkdirSync(dataFolder, { recursive: true, mode: 0o700 })
    accessSync(dataFolder, constants.R_OK | constants.W_OK | constants.X_OK)
  } catch (error) {
    const setting = isDemo ? 'REMITBOX_DEMO_DIR' : 'REMITBOX_DATA_DIR'
    const { code } = error as NodeJS.ErrnoException
    throw new StartupError(
      `${dataFolder} is not a folder that this user can write to (${code}). Set ${setting} to one.`,
    )
  }

  const mark = join(dataFolder, DEMO_MARK)
  if (existsSync(mark) === isDemo) return
  if (!isDemo) {
    throw new StartupError(
      `${dataFolder} holds a demo, whose sign-ins are public. Set REMITBOX_DATA_DIR to another folder.`,
    )
  }
  if ([...STATE, SERVER_LOCK].some((name) => existsSync(join(dataFolder, name)))) {
    throw new StartupError(`${dataFolder} holds real data. Set REMITBOX_DEMO_DIR to another folder.`)
  }
  writeFileSync(mark, 'This folder holds a Remitbox demo. `remitbox start` refuses it.\n')
}

/** Held for as long as a server runs. Gives the function that releases it. */
export async function lockForServer(dataFolder: string): Promise<() => void> {
  const path = join(dataFolder, SERVER_LOCK)
  const release = await poll(HANDOVER_WAIT_MS, () => tryLock(path))
  if (release) return release
  throw new StartupError(
    `Remitbox is already running on ${dataFolder} (process ${lockHolder(path)}). Stop it, or use another data folder.`,
  )
}

export function isServerRunning(dataFolder: string): boolean {
  return lockHolder(join(dataFolder, SERVER_LOCK)) !== undefined
}

/** Takes a folder that `prepareDataFolder` accepted as a demo's. */
export function eraseDemo(dataFolder: string): void {
  for (const name of STATE) rmSync(join(dataFolder, name), { recursive: true, force: true, maxRetries: 5 })
}
