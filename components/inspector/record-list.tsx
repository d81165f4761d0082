'use client'

import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react'
import { groupBy } from '@/lib/core/collections'
import type { Problem } from '@/lib/core/problems'
import type { ExplainedRecord } from '@/lib/inspection/explain/explainer'
import { fieldAt, keyOfPlace, keyOfRecord, readPlace } from '@/lib/inspection/explain/places'
import { RecordRow, type Pointer } from './record-row'

interface RecordListProps {
  unit: string
  records: ExplainedRecord[]
  /** Each has its place among the records. */
  problems: Problem[]
  /** The location to open and bring into view. */
  at?: string
}

const ROW_STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 }

function moveBetweenRows(event: KeyboardEvent<HTMLElement>): void {
  const step = ROW_STEPS[event.key]
  if (!step) return
  const toggles = [...event.currentTarget.querySelectorAll<HTMLElement>('button[aria-expanded]')]
  event.preventDefault()
  toggles[toggles.indexOf(event.target as HTMLElement) + step]?.focus()
}

/** The raw text beside its reading. One field is pointed at, and both sides mark it. */
export function RecordList({ unit, records, problems, at }: RecordListProps): ReactNode {
  const [moved, setMoved] = useState<Pointer & { at?: string }>()
  const problemsAt = useMemo(
    () => groupBy(problems, ({ location }) => keyOfPlace(readPlace(location)!)),
    [problems],
  )
  const place = readPlace(at ?? '')
  const target = place && records.find((record) => keyOfRecord(record) === keyOfPlace(place))
  const targetField = target && fieldAt(target, place)
  // A jump to another place takes the pointer with it.
  const pointer =
    moved && moved.at === at
      ? moved
      : target && { key: keyOfRecord(target), index: target.fields.indexOf(targetField!) }
  const point = useMemo(() => (to: Pointer) => setMoved({ ...to, at }), [at])
  const pointed = records.find((record) => keyOfRecord(record) === pointer?.key)?.fields[pointer!.index]
  const tabStop = pointer?.key ?? (records[0] && keyOfRecord(records[0]))

  return (
    <div>
      <ol aria-label={`The file's ${unit}s`} onKeyDown={moveBetweenRows}>
        {records.map((record) => {
          const key = keyOfRecord(record)
          return (
            <RecordRow
              key={key}
              record={record}
              problems={problemsAt.get(key)}
              pointed={pointer?.key === key ? pointer.index : undefined}
              jump={record === target ? at : undefined}
              isTabStop={key === tabStop}
              onPoint={point}
            />
          )
        })}
      </ol>
      <p
        role="status"
        className="sticky bottom-0 min-h-10 border-t bg-sunken px-4 py-2.5 text-sm wrap-anywhere sm:px-5"
      >
        {pointed ? (
          <>
            <code className="mr-2 text-xs text-muted">{pointed.id}</code> {pointed.name}:{' '}
            <strong className="font-semibold">{pointed.meaning ?? (pointed.value || 'empty')}</strong>
            {pointed.meaning && ` (${pointed.value})`}
          </>
        ) : (
          <span className="text-muted">
            Point at a field to name it, or open a {unit} to see them all. The arrow keys move between {unit}s
            and fields.
          </span>
        )}
      </p>
    </div>
  )
}
