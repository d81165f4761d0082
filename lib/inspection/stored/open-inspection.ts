import type { Context } from '@/lib/context'
import type { Problem } from '@/lib/core/problems'
import type { Actor } from '@/lib/identity/actor'
import { readBlob } from '@/lib/storage/blobs'
import type { Explainer } from '../explain/explainer'
import { EXPLAINERS } from '../explain/explainers'
import { readPlace } from '../explain/places'
import { readWindow, type RecordWindow } from '../explain/read-window'
import { formatName, formatOf, readHead } from '../inspect-file'
import type { FileSummary } from '../summarize-file'
import { listAdmissionProblems } from './admission-problems'
import { requestCheck } from './file-checks'
import { findFile, type StoredFile } from './find-file'

/** Until a file has its checkpoints, a window is found by reading from the start, and so only this far in. */
const UNINDEXED_RECORDS = 10_000

export interface InspectionView {
  file: Omit<StoredFile, 'blobId'>
  formatName: string
  /** Undefined for a format that is not read record by record. */
  unit?: Explainer['unit']
  check:
    | { status: 'done'; summary: Omit<FileSummary, 'problems'>; recordCount?: number }
    | { status: 'running'; fraction: number }
    | { status: 'failed' }
  /** Undefined too while the place asked for waits for the check. */
  window?: RecordWindow
  /** In the order of the file. */
  problems: Problem[]
}

/** One screen of a stored file: the records around `at`, which is a problem's location or a record's number. */
export async function openInspection(
  context: Context,
  actor: Actor,
  input: { source: string; id: string; at?: string },
): Promise<InspectionView> {
  const stored = await findFile(context, actor, input.source, input.id)
  const { blobId, ...file } = stored
  const open = (offset = 0): AsyncIterable<Buffer> => readBlob(context, blobId, offset)
  const format = formatOf(await readHead(open))
  const explainer = EXPLAINERS.get(format)
  const check = await requestCheck(context, stored, format)
  const index = check.status === 'done' ? check.index : undefined
  const place = readPlace(input.at ?? '') ?? { number: 1 }
  const window =
    explainer && (index || place.number <= UNINDEXED_RECORDS)
      ? await readWindow(explainer, open, { place, index, isGuarded: file.isGuarded })
      : undefined
  const admission =
    file.source === 'uploads' ? await listAdmissionProblems(context, actor, file.id, window?.first ?? 1) : []

  const view = { file, formatName: formatName(format), unit: explainer?.unit, window }
  if (check.status !== 'done') return { ...view, check, problems: inOrder(admission) }
  const { problems, ...summary } = check.summary
  return {
    ...view,
    check: { status: 'done', summary, recordCount: index?.recordCount },
    problems: inOrder([...problems, ...admission]),
  }
}

/** The check and admission share their readers, so most problems come from both. */
function inOrder(problems: Problem[]): Problem[] {
  const unique = new Map(problems.map((problem) => [`${problem.location} ${problem.message}`, problem]))
  const numberOf = ({ location }: Problem): number => readPlace(location)?.number ?? 0
  return [...unique.values()].sort((a, b) => numberOf(a) - numberOf(b))
}
