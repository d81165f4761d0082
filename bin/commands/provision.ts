import { readFileSync } from 'node:fs'
import { Command } from 'commander'
import { isAppError } from '@/lib/core/app-error'
import { provisionNetwork } from '@/lib/partners/provision-network'
import { withInstallation } from '@/lib/runtime/open-installation'
import { readSettings } from '@/lib/runtime/settings'
import { StartupError } from '@/lib/runtime/startup-error.mjs'

function readText(file: string): string {
  try {
    return new TextDecoder().decode(readFileSync(file))
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    return command.error(`remitbox: ${file} cannot be read (${code}). Give the path of a provisioning file.`)
  }
}

/** The parser's own message may quote the file, and so an account number. Only the place is passed on. */
function parseJson(file: string, text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const position = /at position (\d+)/.exec((error as Error).message)?.[1]
    const place = position ? `, line ${text.slice(0, Number(position)).split('\n').length},` : ''
    throw new StartupError(
      `${file}${place} is not valid JSON. Look for a missing or extra comma, quote or bracket.`,
    )
  }
}

async function provision(file: string): Promise<void> {
  const input = parseJson(file, readText(file))
  try {
    const network = await withInstallation(readSettings(process.env), (context) =>
      provisionNetwork(context, input),
    )
    console.log(JSON.stringify(network, null, 2))
  } catch (error) {
    if (!isAppError(error)) throw error
    const lines = error.problems.map(({ location, message }) => `${location}: ${message}`)
    for (const line of lines.length > 0 ? lines : [error.message]) console.error(`${file}: ${line}`)
    console.error('Nothing was changed.')
    process.exitCode = 1
  }
}

export const command: Command = new Command('provision')
  .description('create the organizations and agreements that a JSON file lists; safe to repeat')
  .argument('<file>', 'the provisioning file')
  .action(provision)
