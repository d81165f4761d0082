import { errorAt, type Problem, warningAt } from '@/lib/core/problems'
import { findHeader, type HeadedSheet } from './find-header'
import type { ReadOptions } from '@/lib/core/sheet-columns'
import type { Table } from './table'

export interface SheetChoice {
  /** The first to be read or, when none can be, the one that comes nearest. */
  first?: HeadedSheet
  chosen: HeadedSheet[]
  problems: Problem[]
}

function knownColumns({ indexes }: HeadedSheet): number {
  return Object.keys(indexes).length
}

/** Takes every visible sheet that has the needed columns, and names any other that may hold payments. */
export async function chooseSheets(table: Table, options: ReadOptions): Promise<SheetChoice> {
  const headed: HeadedSheet[] = []
  for (const sheet of table.sheets) {
    const found = await findHeader(sheet, options)
    if (found) headed.push(found)
  }
  const visible = headed.filter(({ sheet }) => !sheet.isHidden)
  const complete = visible.filter(({ problems }) => problems.length === 0)
  const filled = complete.filter(({ preview }) => preview.rows.length > 0)
  const nearest = visible.toSorted(
    (a, b) => knownColumns(b) - knownColumns(a) || b.preview.headers.length - a.preview.headers.length,
  )
  const first = filled[0] ?? complete[0] ?? nearest[0]
  const chosen = filled.filter(({ kind }) => kind === first?.kind)

  const problems = [...(first?.problems ?? [])]
  for (const other of headed) {
    if (
      other === first ||
      chosen.includes(other) ||
      knownColumns(other) < 2 ||
      other.preview.rows.length === 0
    )
      continue
    problems.push(describeSkipped(other))
  }
  if (chosen.length > 1) {
    for (const { layout, sheet } of chosen) layout.sheet = sheet.name
    const names = chosen.map(({ sheet }) => `"${sheet.name}"`).join(', ')
    problems.push(
      warningAt(
        'file',
        'several_sheets',
        `The sheets ${names} were all read. Remove any that should not count.`,
      ),
    )
  }
  return { first, chosen, problems }
}

function describeSkipped({ sheet, kind, problems: [problem] }: HeadedSheet): Problem {
  const place = `sheet ${sheet.name}`
  if (sheet.isHidden) {
    return warningAt(
      place,
      'hidden_sheet',
      `This sheet is hidden, and was not read. If its ${kind} should count, show it.`,
    )
  }
  if (problem?.code === 'ambiguous_column')
    return errorAt(`${place}, ${problem.location}`, problem.code, problem.message)
  const cause = problem?.message ?? `It lists ${kind}: send it as a file of its own.`
  return warningAt(place, 'sheet_skipped', `This sheet was not read. ${cause}`)
}
