'use client'

import clsx from 'clsx'
import { ChevronRight } from 'lucide-react'
import { memo, useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react'
import { isError, type Problem } from '@/lib/core/problems'
import type { ExplainedField, ExplainedRecord } from '@/lib/inspection/explain/explainer'
import { fieldAt, headlineOf, keyOfRecord, readPlace } from '@/lib/inspection/explain/places'
import { ProblemIcon } from './problem-icon'
import { FieldTable, POINTED, RawRecord, type FieldMarks } from './record-fields'

export interface Pointer {
  key: string
  /** Among the record's fields, or -1 for none. */
  index: number
}

interface RecordRowProps {
  record: ExplainedRecord
  problems?: Problem[]
  pointed?: number
  /** The location that was jumped to, if it is in this record. */
  jump?: string
  isTabStop: boolean
  onPoint: (pointer: Pointer) => void
}

const FIELD_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 }
const INDENTS = ['lg:pl-0', 'lg:pl-3', 'lg:pl-6', 'lg:pl-9']

export const RecordRow = memo(function RecordRow(props: RecordRowProps): ReactNode {
  const { record, problems = [], pointed = -1, jump, isTabStop, onPoint } = props
  const { fields, within } = record
  const key = keyOfRecord(record)
  const toggle = useRef<HTMLButtonElement>(null)
  const [choice, setChoice] = useState<{ isOpen: boolean; jump?: string }>()
  // A bare number comes from paging, which has nothing to point out.
  const isSought = jump !== undefined && !/^\d+$/.test(jump)
  const isOpen = choice && (!jump || choice.jump === jump) ? choice.isOpen : isSought
  const flip = (): void => setChoice({ isOpen: !isOpen, jump })

  useEffect(() => {
    if (!jump) return
    // After the router has put the new page at its top.
    const frame = requestAnimationFrame(() => {
      toggle.current?.focus({ preventScroll: true })
      toggle.current?.closest('li')?.scrollIntoView({ block: 'start' })
    })
    return () => cancelAnimationFrame(frame)
  }, [jump])

  const marks: FieldMarks = {
    pointed: fields[pointed],
    point: (field: ExplainedField) => onPoint({ key, index: fields.indexOf(field) }),
    severityOf(field) {
      const own = problems.filter(({ location }) => fieldAt(record, readPlace(location)) === field)
      return own.some(isError) ? 'error' : own[0]?.severity
    },
  }

  function moveBetweenFields(event: KeyboardEvent): void {
    const step = FIELD_STEPS[event.key]
    if (!step || event.altKey || event.metaKey) return
    event.preventDefault()
    onPoint({ key, index: Math.max(0, Math.min(fields.length - 1, pointed + step)) })
  }

  const edge = problems.some(isError)
    ? 'border-l-danger'
    : problems[0]
      ? 'border-l-warning'
      : 'border-l-transparent'
  return (
    <li
      className={clsx(
        'scroll-mt-40 border-t border-l-3 border-t-line/60 first:border-t-0',
        edge,
        (isOpen || within) && 'bg-sunken/60',
      )}
    >
      <div className="grid grid-cols-[auto_1fr] gap-x-3 gap-y-0.5 py-1 pr-4 pl-2 hover:bg-hover lg:grid-cols-[auto_minmax(0,7fr)_minmax(0,5fr)] min-[88rem]:grid-cols-[auto_43rem_minmax(0,1fr)]">
        <span className="min-w-7 pt-0.5 text-right font-mono text-xs leading-5 text-muted lg:min-w-14">
          {within ? `↳${within.segment}` : record.number}
        </span>
        <RawRecord record={record} marks={marks} />
        <button
          ref={toggle}
          type="button"
          aria-expanded={isOpen}
          tabIndex={isTabStop ? 0 : -1}
          onClick={flip}
          onFocus={() => pointed < 0 && onPoint({ key, index: -1 })}
          onKeyDown={moveBetweenFields}
          className={clsx(
            'col-start-2 flex min-h-6 min-w-0 cursor-pointer scroll-my-16 items-start gap-1 rounded-sm py-0.5 text-left text-sm lg:col-start-3',
            INDENTS[within ? INDENTS.length - 1 : record.depth],
          )}
        >
          <ChevronRight
            aria-hidden
            className={clsx('mt-0.75 size-3.5 shrink-0 text-muted', isOpen && 'rotate-90')}
          />
          <span className="min-w-0 wrap-anywhere">
            <span className="font-medium">{record.name}</span>
            {headlineOf(record).map((field) => (
              <span key={field.start} className="text-muted">
                {' · '}
                <span
                  onPointerMove={() => field !== marks.pointed && marks.point(field)}
                  className={clsx('rounded-xs', field === marks.pointed && POINTED)}
                >
                  {field.meaning ?? field.value}
                </span>
              </span>
            ))}
          </span>
        </button>
      </div>
      {problems.map(({ severity, message, code }, index) => (
        <p
          key={index}
          className={clsx(
            'mx-3 mb-2 flex gap-2 rounded-lg px-3 py-2 text-sm lg:ml-19',
            severity === 'error' ? 'bg-danger-soft' : 'bg-warning-soft',
          )}
        >
          <ProblemIcon severity={severity} />
          <span className="min-w-0 wrap-anywhere">
            {message} <code className="text-xs">{code}</code>
          </span>
        </p>
      ))}
      {isOpen && <FieldTable fields={fields} marks={marks} />}
    </li>
  )
})
