import { createReadStream } from 'node:fs'
import { readFile, stat } from 'node:fs/promises'
import { Command, Option } from 'commander'
import { isError } from '@/lib/core/problems'
import type { InspectionSummary, OpenFile } from '@/lib/inspection/inspection'
import { writeDocuments, writeInspectionJson } from '@/lib/inspection/write-inspection'
import { writeReading } from '@/lib/inspection/write-reading'

interface Options {
  json?: boolean
  documents?: boolean
  fields?: boolean
}

async function opener(file: string): Promise<OpenFile> {
  if ((await stat(file)).isFile()) return () => createReadStream(file)
  // A pipe can be read only once.
  const content = await readFile(file)
  return async function* () {
    yield content
  }
}

function write(text: string): Promise<void> {
  return new Promise((resolve, reject) =>
    process.stdout.write(text, (error) => (error ? reject(error) : resolve())),
  )
}

function report(open: OpenFile, { json, documents, fields }: Options): Promise<InspectionSummary> {
  if (json) return writeInspectionJson(open, write)
  return documents ? writeDocuments(open, write) : writeReading(open, write, { showsFields: fields })
}

async function inspect(file: string, options: Options): Promise<void> {
  // `write` is told of the same error.
  process.stdout.on('error', () => {})
  try {
    const { problems } = await report(await opener(file), options)
    process.exitCode = problems.some(isError) ? 1 : 0
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException
    // A reader such as `head` may close the pipe once it has enough.
    if (code === 'EPIPE') return
    if (!syscall || syscall === 'write') throw error
    command.error(`remitbox: ${file} cannot be read (${code}). Give the path of a file.`)
  }
}

export const command: Command = new Command('inspect')
  .description('explain and check a payment file, record by record; exits 1 if it has errors')
  .argument('<file>', 'the file, whose format is told by its content')
  .addOption(new Option('--fields', 'name every field of every record').conflicts(['documents', 'json']))
  .addOption(new Option('--documents', 'list the payments and their lines instead').conflicts('json'))
  .option('--json', 'print the documents and problems as JSON')
  .action(inspect)
