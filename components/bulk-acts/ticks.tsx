'use client'

import { createContext, use, useState, type ReactNode } from 'react'

export interface Ticks<Row extends { id: string }> {
  rows: readonly Row[]
  ticked: Row[]
  /** All that match the list's filter, also on other pages. */
  isAll: boolean
  tick(ids: string[], isOn: boolean): void
  tickAll(): void
  clear(): void
}

export const TicksContext = createContext<Ticks<{ id: string }> | undefined>(undefined)

/** Which of a page's rows are ticked. Give the result to `TicksContext`. */
export function useTicks<Row extends { id: string }>(rows: readonly Row[]): Ticks<Row> {
  const [chosen, setChosen] = useState<ReadonlySet<string> | 'all'>(new Set())
  const ticked = rows.filter(({ id }) => chosen === 'all' || chosen.has(id))
  return {
    rows,
    ticked,
    isAll: chosen === 'all',
    tick(ids, isOn) {
      const others = ticked.map(({ id }) => id).filter((id) => !ids.includes(id))
      setChosen(new Set(isOn ? [...others, ...ids] : others))
    },
    tickAll: () => setChosen('all'),
    clear: () => setChosen(new Set()),
  }
}

/** The box of one row, or with no id, of all the rows. A row that cannot be ticked has none. */
export function Tick({ id, label }: { id?: string; label: string }): ReactNode {
  const ticks = use(TicksContext)!
  const ids = ticks.rows.map((row) => row.id).filter((one) => id === undefined || one === id)
  if (ids.length === 0) return null
  return (
    <label className="relative z-1 -m-2 grid size-8 cursor-pointer place-items-center">
      <input
        type="checkbox"
        aria-label={label}
        className="size-4 accent-accent"
        checked={ids.every((one) => ticks.ticked.some((row) => row.id === one))}
        onChange={({ target }) => ticks.tick(ids, target.checked)}
      />
    </label>
  )
}
