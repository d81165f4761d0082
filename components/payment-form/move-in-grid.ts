import { COLUMNS, isBlankLine, textAt, type Cell, type DraftLine } from './draft-lines'

export type Move = 'next' | 'previous' | 'up' | 'down'

function rowBelow(lines: DraftLine[], { line, deduction }: Cell): Omit<Cell, 'column'> | undefined {
  if (deduction + 1 < lines[line]!.deductions.length) return { line, deduction: deduction + 1 }
  return line + 1 < lines.length ? { line: line + 1, deduction: 0 } : undefined
}

function rowAbove(lines: DraftLine[], { line, deduction }: Cell): Omit<Cell, 'column'> | undefined {
  if (deduction > 0) return { line, deduction: deduction - 1 }
  return line > 0 ? { line: line - 1, deduction: lines[line - 1]!.deductions.length - 1 } : undefined
}

/** A reason is asked for only where there is a deduction. */
function stopsOf(line: DraftLine, deduction: number): Cell['column'][] {
  const hasDeduction = textAt(line, deduction, 'deduction').trim() !== ''
  return COLUMNS.slice(deduction === 0 ? 0 : COLUMNS.indexOf('deduction'), hasDeduction ? undefined : -1)
}

function moveAlong(lines: DraftLine[], from: Cell, step: 1 | -1): Cell | undefined {
  const isAhead = (column: Cell['column']): boolean =>
    Math.sign(COLUMNS.indexOf(column) - COLUMNS.indexOf(from.column)) === step
  const nearest = step === 1 ? 0 : -1
  const column = stopsOf(lines[from.line]!, from.deduction).filter(isAhead).at(nearest)
  if (column) return { ...from, column }
  const row = step === 1 ? rowBelow(lines, from) : rowAbove(lines, from)
  return row && { ...row, column: stopsOf(lines[row.line]!, row.deduction).at(nearest)! }
}

/** Where a key takes the cursor. Undefined is past the grid's edge. */
export function moveInGrid(lines: DraftLine[], from: Cell, move: Move): Cell | undefined {
  if (move === 'previous') return moveAlong(lines, from, -1)
  if (move === 'next') {
    const isDone = from.line > 0 && from.line === lines.length - 1 && isBlankLine(lines[from.line]!)
    return isDone ? undefined : moveAlong(lines, from, 1)
  }
  if (from.column === 'deduction' || from.column === 'reason') {
    const row = move === 'down' ? rowBelow(lines, from) : rowAbove(lines, from)
    return row && { ...row, column: from.column }
  }
  const line = from.line + (move === 'down' ? 1 : -1)
  return lines[line] && { line, deduction: 0, column: from.column }
}
