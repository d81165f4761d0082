import { fork, type ChildProcess } from 'node:child_process'
import { toEnvironment, type ProcessConfig } from '@/lib/runtime/config'
import { keepRunning, type Service } from '@/lib/runtime/keep-running'
import { PROJECT_ROOT } from '@/lib/runtime/project-root.mjs'
import { StartupError } from '@/lib/runtime/startup-error.mjs'
import { bundle } from '../bootstrap/bundle.mjs'

export type ProcessName = 'web' | 'worker'
export type Build = 'production' | 'development'

const GRACE_MS = 8000

export function bundleProcess(name: ProcessName): Promise<string> {
  return bundle(`bin/processes/${name}.ts`)
}

/** Starts the web process or the worker, waits until it says that it is ready, and keeps it running. */
export async function startProcess(name: ProcessName, config: ProcessConfig, build: Build): Promise<Service> {
  const file = await bundleProcess(name)
  const env = { ...process.env, ...toEnvironment(config), NODE_ENV: build, NEXT_TELEMETRY_DISABLED: '1' }
  const execArgv = name === 'worker' ? ['--enable-source-maps'] : []

  function launch(): Promise<ChildProcess> {
    const child = fork(file, { cwd: PROJECT_ROOT, env, execArgv, stdio: ['ignore', 2, 2, 'ipc'] })
    return new Promise((resolve, reject) => {
      child.once('message', () => resolve(child)).once('error', reject)
      child.once('exit', () =>
        reject(new StartupError(`The ${name} process ended as it started. Its reason is above.`)),
      )
    })
  }
  return keepRunning(`The ${name} process`, launch, { graceMs: GRACE_MS })
}
