import clsx from 'clsx'
import { Fragment, type ReactNode } from 'react'
import type { Problem } from '@/lib/core/problems'
import type { ExplainedField, ExplainedRecord } from '@/lib/inspection/explain/explainer'
import { ProblemIcon } from './problem-icon'

/** What the two sides of a record share. */
export interface FieldMarks {
  pointed?: ExplainedField
  point(field: ExplainedField): void
  severityOf(field: ExplainedField): Problem['severity'] | undefined
}

export const POINTED = 'bg-accent-soft text-ink outline-1 outline-accent'
const FAULTS = {
  error: 'bg-danger-soft font-semibold text-danger underline decoration-wavy underline-offset-4',
  warning: 'bg-warning-soft font-semibold text-warning underline decoration-dotted underline-offset-4',
}

/** Moving, not entering: a page that scrolls under a resting mouse must not take the pointer from the keys. */
function pointing(field: ExplainedField, marks: FieldMarks): { onPointerMove(): void; onClick(): void } {
  const point = (): void => void (field !== marks.pointed && marks.point(field))
  return { onPointerMove: point, onClick: point }
}

export function RawRecord({
  record: { text, fields },
  marks,
}: {
  record: ExplainedRecord
  marks: FieldMarks
}): ReactNode {
  return (
    <code className="min-w-0 py-0.5 font-mono text-xs leading-5 break-all whitespace-break-spaces text-muted [font-variant-ligatures:none]">
      {fields.map((field, index) => {
        const severity = marks.severityOf(field)
        const isPointed = field === marks.pointed
        // With no separator between them, only colour shows where one field ends and the next starts.
        const ink = index % 2 === 1 && fields[index - 1]!.end === field.start ? 'text-accent' : 'text-ink'
        const Tag = severity ? 'mark' : 'span'
        return (
          <Fragment key={index}>
            {text.slice(fields[index - 1]?.end ?? 0, field.start)}
            <Tag
              {...pointing(field, marks)}
              aria-current={isPointed || undefined}
              className={clsx(
                'rounded-xs py-0.5',
                severity
                  ? [FAULTS[severity], isPointed && 'outline-1 outline-danger']
                  : isPointed
                    ? POINTED
                    : ink,
                field.start === field.end && (severity ?? isPointed) && 'px-0.5',
              )}
            >
              {text.slice(field.start, field.end)}
            </Tag>
          </Fragment>
        )
      })}
      {text.slice(fields.at(-1)?.end ?? 0)}
    </code>
  )
}

export function FieldTable({ fields, marks }: { fields: ExplainedField[]; marks: FieldMarks }): ReactNode {
  if (fields.length === 0) return <p className="mx-3 mb-3 text-sm text-muted lg:ml-19">It has no fields.</p>
  return (
    <dl className="mx-3 mb-3 gap-x-2 rounded-lg border bg-surface p-1.5 text-sm lg:ml-19 xl:columns-2">
      {fields.map((field, index) => {
        const severity = marks.severityOf(field)
        return (
          <div
            key={index}
            {...pointing(field, marks)}
            className={clsx(
              'grid break-inside-avoid gap-x-3 rounded-md px-2 py-1 sm:grid-cols-[4fr_3fr]',
              field === marks.pointed && 'bg-accent-soft',
            )}
          >
            <dt className="flex gap-2 text-muted">
              <code className="min-w-12 shrink-0 text-xs leading-5">{field.id}</code>
              {field.name}
            </dt>
            <dd className="flex min-w-0 gap-1.5 wrap-anywhere max-sm:pl-14">
              {severity && <ProblemIcon severity={severity} />}
              <span>
                {field.meaning ?? (field.value || <span className="text-muted">Empty</span>)}{' '}
                {field.meaning && field.meaning !== field.value && (
                  <code className="text-xs text-muted">({field.value})</code>
                )}
              </span>
            </dd>
          </div>
        )
      })}
    </dl>
  )
}
