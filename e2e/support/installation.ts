import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { poll } from '@/lib/runtime/poll'
import { findFreePort } from '@/lib/runtime/ports'
import { PROJECT_ROOT } from '@/lib/runtime/project-root.mjs'
import { tieToThisProcess } from '@/lib/runtime/tie-to-this-process.mjs'

type Settings = Record<string, string>
export type Provisioned = Record<string, { id: string; apiKey?: string }>

const START_TIMEOUT_MS = 150_000
const SETTING = /^(REMITBOX_|AUTH_|DATABASE_URL$|HOST$|FORCE_COLOR$|NO_COLOR$)/

/** A throwaway installation on the production build, with its own port and its own data. */
export class Installation {
  readonly folder = mkdtempSync(join(tmpdir(), 'remitbox-e2e-'))
  readonly dataFolder = join(this.folder, 'data')
  readonly demoFolder = join(this.folder, 'demo')
  /** All that the latest server has printed. */
  output = ''
  server?: ChildProcess

  private constructor(readonly port: number) {}

  static async create(): Promise<Installation> {
    return new Installation(await findFreePort())
  }

  get url(): string {
    return `http://127.0.0.1:${this.port}`
  }

  /** The link that `start` prints while there is no operator. */
  get setupLink(): string | undefined {
    return /http\S+\/setup\S+/.exec(this.output)?.[0]
  }

  /** In a process group of its own, and with none of the developer's settings. */
  private spawn(args: string[], settings: Settings): ChildProcess {
    const inherited = Object.entries(process.env).filter(([name]) => !SETTING.test(name))
    const own = {
      PORT: String(this.port),
      REMITBOX_DATA_DIR: this.dataFolder,
      REMITBOX_DEMO_DIR: this.demoFolder,
    }
    const env = { ...Object.fromEntries(inherited), ...own, ...settings } as unknown as NodeJS.ProcessEnv
    const bin = join(PROJECT_ROOT, 'bin/remitbox.mjs')
    return tieToThisProcess(spawn(process.execPath, [bin, ...args], { env, detached: true }))
  }

  /** Runs a command to its end. */
  async run(
    args: string[],
    settings: Settings = {},
  ): Promise<{ status: number | null; stdout: string; stderr: string }> {
    const child = this.spawn(args, settings)
    const [stdout, stderr] = await Promise.all([
      text(child.stdout!),
      text(child.stderr!),
      once(child, 'exit'),
    ])
    return { status: child.exitCode, stdout, stderr }
  }

  async start(command: 'start' | 'demo', settings: Settings = {}): Promise<void> {
    const server = (this.server = this.spawn([command], settings))
    this.output = ''
    for (const stream of [server.stdout!, server.stderr!])
      stream.on('data', (piece) => (this.output += piece))
    const isUp = (): boolean => this.output.includes('is running at')
    await poll(START_TIMEOUT_MS, () => isUp() || server.exitCode !== null)
    if (!isUp()) throw new Error(`remitbox ${command} did not start:\n${this.output}`)
  }

  /** Gives each organization's id and API key, by its key in the file. */
  async provision(network: unknown): Promise<Provisioned> {
    const file = join(this.folder, 'network.json')
    writeFileSync(file, JSON.stringify(network))
    const { status, stdout, stderr } = await this.run(['provision', file])
    if (status !== 0) throw new Error(`remitbox provision failed:\n${stderr}`)
    return (JSON.parse(stdout) as { organizations: Provisioned }).organizations
  }

  async stop(): Promise<void> {
    if (this.server?.kill('SIGTERM')) await once(this.server, 'exit')
  }

  async remove(): Promise<void> {
    await this.stop()
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 10 })
  }
}
