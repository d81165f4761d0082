import { Command, CommanderError } from 'commander'
import { isStartupError } from '@/lib/runtime/startup-error.mjs'
import { description, version } from '@/package.json'

const MISUSE = 2

/** Each is loaded only when it is named, so that a light command does not wait for a heavy one's imports. */
const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  start: () => import('./commands/start'),
  demo: () => import('./commands/demo'),
  provision: () => import('./commands/provision'),
  inspect: () => import('./commands/inspect'),
  dev: () => import('./commands/dev'),
}

const program = new Command('remitbox').description(description).version(version).exitOverride()
const named = Object.entries(COMMANDS).find(([name]) => name === process.argv[2])
for (const [, load] of named ? [named] : Object.entries(COMMANDS)) {
  const { command } = await load()
  program.addCommand(command.exitOverride().showHelpAfterError('Add --help to see how it is used.'))
}

try {
  await program.parseAsync()
} catch (error) {
  if (isStartupError(error)) throw error
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : MISUSE
  } else {
    const { logFault } = await import('@/lib/runtime/log')
    logFault(error)
    process.exit(1)
  }
}
