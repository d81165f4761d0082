import { z } from 'zod'
import type { Context } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import type { Stream } from '@/lib/core/collections'
import { parseInput } from '@/lib/core/parse-input'
import { errorAt } from '@/lib/core/problems'
import type { Remittance } from '@/lib/core/remittance'
import { REMITTANCE_VERSIONS } from '@/lib/core/remittance-settings'
import { isDoesNotFit } from '@/lib/formats/remittance/does-not-fit'
import type { Content } from '@/lib/storage/blobs'
import type { Owner } from './load-addressee'
import { findWriter, REMITTANCE_WRITERS } from './remittance-formats'
import { writeRemittance } from './write-remittance'

const KEPT_BYTES = 32 * 1024 * 1024

const versionInput = z.object({
  version: z.enum(REMITTANCE_VERSIONS, `Ask for version ${REMITTANCE_VERSIONS.join(' or ')}.`).optional(),
})

/** What is left out follows the owner's settings. */
export interface CopyChoice {
  format?: string
  version?: string
}

/** Writes to the end. Gives the bytes if they are few enough to keep. */
async function rehearse(content: Content): Promise<{ size: number; content: Content } | undefined> {
  const pieces: Uint8Array[] = []
  let size = 0
  for await (const piece of content) {
    const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece
    size += bytes.length
    if (size <= KEPT_BYTES) pieces.push(bytes)
  }
  return size <= KEPT_BYTES ? { size, content: pieces } : undefined
}

/**
 * Remittance written on request. A format that might not hold it is tried before the first byte goes
 * out, so that the answer is a refusal with its cause and never half a file.
 */
export async function writeCopy(
  context: Context,
  owner: Owner,
  choice: CopyChoice,
  { stem, open }: { stem: string; open: () => Stream<Remittance[]> },
): Promise<{ name: string; size?: number; content: Content }> {
  const writer = findWriter(choice.format ?? owner.remittanceFormat)
  if (!writer) {
    const formats = REMITTANCE_WRITERS.map(({ format }) => format).join(', ')
    throw invalid([
      errorAt('format', 'unknown_format', `There is no such format. Ask for one of: ${formats}.`),
    ])
  }
  const remittanceVersion = parseInput(versionInput, choice).version ?? owner.remittanceVersion
  const write = (): Content => writeRemittance(context, writer, open(), { ...owner, remittanceVersion })
  try {
    const kept = writer.holdsAnything ? undefined : await rehearse(write())
    return { name: `${stem}.${writer.extension}`, ...(kept ?? { content: write() }) }
  } catch (error) {
    if (!isDoesNotFit(error)) throw error
    const message = `${writer.label} cannot hold this remittance. ${error.message} Take it as CSV, JSON or X12 820.`
    throw invalid([errorAt('format', 'does_not_fit', message)])
  }
}
