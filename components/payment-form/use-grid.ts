'use client'

import { useCallback, useLayoutEffect, useRef, useState, type KeyboardEvent } from 'react'
import { flushSync } from 'react-dom'
import {
  addDeduction,
  fillDown,
  insertLines,
  removeRow,
  setCell,
  type Cell,
  type DraftLine,
} from './draft-lines'
import { focusField } from './focus-field'
import { cellName, type RowEvent } from './line-rows'
import { moveInGrid, type Move } from './move-in-grid'
import type { AmountMeaning } from './pasted-columns'
import { readPastedRows, type Paste } from './read-pasted-rows'
import { splitPastedText } from './split-pasted-text'
import { workOutLine, type CellProblem } from './work-out-line'

/** Only a page of lines is drawn, which is what keeps thousands of them quick. */
export const LINES_PER_PAGE = 50

const MOVES: Record<string, Move> = { Enter: 'next', ArrowUp: 'up', ArrowDown: 'down' }

/** The server's problems, by line key. */
type Refused = ReadonlyMap<number, CellProblem[]>

interface LastPaste {
  paste: Paste
  table: string[][]
  at: number
  before: DraftLine[]
  after: DraftLine[]
}

export interface Grid {
  lines: DraftLine[]
  page: number
  setPage: (page: number) => void
  problemsOf: (line: DraftLine) => CellProblem[] | undefined
  /** The same function on every render. */
  onEvent: (event: RowEvent) => void
  /** Takes the server's newest problems, which may not have been rendered yet. False if nothing is marked. */
  focusFirstProblem: (refused: Refused) => boolean
  /** Goes round, from the last one visited. */
  focusNextProblem: () => void
  lastPaste?: Paste
  answerPaste: (meaning: AmountMeaning) => void
  undoPaste?: () => void
}

/** The grid's keys, pasting, paging and marking. */
export function useGrid(lines: DraftLine[], setLines: (lines: DraftLine[]) => void, refused: Refused): Grid {
  const [wantedPage, setPage] = useState(0)
  const [last, setLast] = useState<LastPaste>()
  /** The line being typed, which is not marked until the cursor leaves it. */
  const [quietKey, setQuietKey] = useState<number>()
  const visitedProblem = useRef(-1)

  function allProblemsOf(line: DraftLine, known = refused): CellProblem[] | undefined {
    const { problems } = workOutLine(line)
    return problems.length > 0 ? problems : known.get(line.key)
  }

  function focus(cell: Cell, changed = lines): void {
    flushSync(() => {
      if (changed !== lines) setLines(changed)
      setPage(Math.floor(cell.line / LINES_PER_PAGE))
    })
    focusField(cellName(cell))
  }

  function focusProblem(after: number, known: Refused): boolean {
    const marked = lines.flatMap((line, index) => (allProblemsOf(line, known) ? [index] : []))
    const line = marked.find((index) => index > after) ?? marked[0]
    if (line === undefined) return false
    visitedProblem.current = line
    setQuietKey(undefined)
    focus({ ...allProblemsOf(lines[line]!, known)![0]!, line })
    return true
  }

  function pasteTable(table: string[][], at: number, answer?: AmountMeaning): void {
    const paste = readPastedRows(table, answer)
    const after = paste.kind === 'lines' ? insertLines(lines, at, paste.lines) : lines
    setLast({ paste, table, at, before: lines, after })
    if (paste.kind === 'lines')
      focus({ line: after.indexOf(paste.lines[0]!), deduction: 0, column: 'invoice' }, after)
  }

  function addDeductionTo(line: number): void {
    focus({ line, deduction: lines[line]!.deductions.length, column: 'deduction' }, addDeduction(lines, line))
  }

  function handleKey(cell: Cell, event: KeyboardEvent): void {
    const move = MOVES[event.key]
    if (!move || event.ctrlKey || event.metaKey || event.nativeEvent.isComposing) return
    if (event.altKey && move !== 'next') return
    event.preventDefault()
    if (event.altKey) return addDeductionTo(cell.line)
    const isBack = move === 'next' && event.shiftKey
    const target = moveInGrid(lines, cell, isBack ? 'previous' : move)
    if (target) focus(target)
    else if (move === 'next' && !isBack) focusField('review')
  }

  function handle(row: RowEvent): void {
    if (row.type === 'leave') return setQuietKey(undefined)
    const { cell } = row
    const line = lines[cell.line]!
    if (row.type === 'change') {
      if (!allProblemsOf(line)) setQuietKey(line.key)
      if (last && last.paste.kind !== 'lines') setLast(undefined)
      setLines(setCell(lines, cell, row.text))
    } else if (row.type === 'key') handleKey(cell, row.event)
    else if (row.type === 'paste') {
      const table = splitPastedText(row.event.clipboardData.getData('text/plain'))
      const isOneColumn = table.every((cells) => cells.length === 1)
      if (isOneColumn && table.length === 1) return
      row.event.preventDefault()
      if (isOneColumn && cell.column !== 'invoice') setLines(fillDown(lines, cell, table.flat()))
      else pasteTable(table, cell.line)
    } else if (row.type === 'add-deduction') addDeductionTo(cell.line)
    else {
      const column = cell.deduction === 0 ? 'invoice' : 'deduction'
      const changed = removeRow(lines, cell.line, cell.deduction)
      focus({ line: Math.min(cell.line, changed.length - 1), deduction: 0, column }, changed)
    }
  }

  const latestHandle = useRef(handle)
  useLayoutEffect(() => {
    latestHandle.current = handle
  })

  return {
    lines,
    page: Math.min(wantedPage, Math.floor((lines.length - 1) / LINES_PER_PAGE)),
    setPage,
    problemsOf: (line) => (line.key === quietKey ? undefined : allProblemsOf(line)),
    onEvent: useCallback((event) => latestHandle.current(event), []),
    focusFirstProblem: (known) => focusProblem(-1, known),
    focusNextProblem: () => focusProblem(visitedProblem.current, refused),
    lastPaste: last?.paste,
    answerPaste: (meaning) => last && pasteTable(last.table, Math.min(last.at, lines.length - 1), meaning),
    undoPaste:
      last?.after === lines
        ? () => {
            setLast(undefined)
            focus({ line: last.at, deduction: 0, column: 'invoice' }, last.before)
          }
        : undefined,
  }
}
