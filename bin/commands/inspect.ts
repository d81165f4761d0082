import { createReadStream } from 'node:fs'
import { pipeline } from 'node:stream/promises'
import { Command } from 'commander'
import { isError } from '@/lib/core/problems'
import { inspectFile } from '@/lib/inspection/inspect-file'
import type { Inspection } from '@/lib/inspection/inspection'
import { writeInspectionJson, writeInspectionText } from '@/lib/inspection/write-inspection'

async function read(file: string): Promise<Inspection> {
  try {
    return await inspectFile(await createReadStream(file).toArray())
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException
    if (!syscall) throw error
    return command.error(`remitbox: ${file} cannot be read (${code}). Give the path of a file.`)
  }
}

async function inspect(file: string, { json }: { json?: boolean }): Promise<void> {
  const inspection = await read(file)
  process.exitCode = inspection.problems.some(isError) ? 1 : 0
  try {
    await pipeline((json ? writeInspectionJson : writeInspectionText)(inspection), process.stdout, {
      end: false,
    })
  } catch (error) {
    // A reader such as `head` may close the pipe once it has enough.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error
  }
}

export const command: Command = new Command('inspect')
  .description('explain and check an X12 or NACHA file; exits 1 if it has errors')
  .argument('<file>', 'the file, whose format is told by its content')
  .option('--json', 'print the report as JSON')
  .action(inspect)
