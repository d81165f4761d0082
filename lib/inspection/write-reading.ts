import { groupBy } from '@/lib/core/collections'
import type { Problem } from '@/lib/core/problems'
import type { ExplainedField, ExplainedRecord } from './explain/explainer'
import { EXPLAINERS } from './explain/explainers'
import { fieldAt, headlineOf, keyOfPlace, keyOfRecord, readPlace } from './explain/places'
import { formatOf, readHead } from './inspect-file'
import type { InspectionSummary, OpenFile } from './inspection'
import { summarizeFile } from './summarize-file'
import {
  asLines,
  describeFile,
  describeProblem,
  describeProblems,
  type Write,
  writeDocuments,
} from './write-inspection'

const GUTTER = 8
const ID_CHARS = 7
const NAME_CHARS = 42

/** The page's reading as text: each record above its meaning, with its problems marked under it. */
export async function writeReading(
  open: OpenFile,
  write: Write,
  { showsFields = false } = {},
): Promise<InspectionSummary> {
  const explainer = EXPLAINERS.get(formatOf(await readHead(open)))
  if (!explainer) return writeDocuments(open, write)
  const summary = await summarizeFile(open)
  const problemsAt = groupBy(summary.problems, ({ location }) => {
    const place = readPlace(location)
    return place && keyOfPlace(place)
  })
  await write(asLines([...describeFile(summary), '']))
  for await (const runs of explainer.cut(open())) {
    const lines = runs
      .flatMap((run) => explainer.explain(run, { isGuarded: false }))
      .flatMap((record) => describeRecord(record, problemsAt.get(keyOfRecord(record)) ?? [], showsFields))
    await write(asLines(lines))
  }
  await write(asLines(['', ...describeProblems(summary.problems)]))
  return summary
}

function describeRecord(record: ExplainedRecord, problems: Problem[], showsFields: boolean): string[] {
  const label = `${keyOfRecord(record).padStart(GUTTER)}  ${record.within ? '  ' : ''}`
  const headline = headlineOf(record).map(({ meaning, value }) => meaning ?? value)
  const marks = problems.flatMap((problem) => {
    const field = fieldAt(record, readPlace(problem.location))
    return field ? [' '.repeat(field.start) + '^'.repeat(Math.max(1, field.end - field.start))] : []
  })
  const below = [
    ...new Set(marks),
    ...problems.map(describeProblem),
    headline.length > 0 ? `${record.name}: ${headline.join(' · ')}` : record.name,
    ...(showsFields ? record.fields.map(describeField) : []),
  ]
  return [label + record.text, ...below.map((line) => ' '.repeat(label.length) + line)]
}

function describeField({ id, name, value, meaning }: ExplainedField): string {
  const reading = meaning ? `${meaning} (${value})` : value
  return `  ${id.padEnd(ID_CHARS)} ${name.padEnd(NAME_CHARS)} ${reading}`.trimEnd()
}
