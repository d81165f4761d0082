'use client'

import { Plus, X } from 'lucide-react'
import { useId, useRef, useState, type ReactNode } from 'react'
import { Button } from '@/components/ui/button'
import { FieldError, Input, useFieldError } from '@/components/ui/field'
import type { EasternTime } from '@/lib/core/dates'

interface TimesFieldProps {
  name: string
  /** One of them, to label each box and button: `cutoff`. */
  noun: string
  label: string
  hint: string
  /** What having none means. */
  none: string
  defaultValue: readonly EasternTime[]
}

/** Any number of times of day, each sent under the same name. */
export function TimesField({ name, noun, label, hint, none, defaultValue }: TimesFieldProps): ReactNode {
  const [rows, setRows] = useState(defaultValue.map((time, key) => ({ key, time })))
  const nextKey = useRef(defaultValue.length)
  const errorId = useId()
  const error = useFieldError(name)
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="text-sm font-medium">{label}</legend>
      <p className="text-sm text-muted">{hint}</p>
      {rows.map(({ key, time }, index) => (
        <div key={key} className="flex max-w-52 items-center gap-1">
          <Input
            type="time"
            name={name}
            defaultValue={time}
            autoFocus={time === ''}
            aria-label={`Time of ${noun} ${index + 1}`}
            aria-invalid={error ? true : undefined}
            aria-describedby={error && errorId}
          />
          <Button
            variant="ghost"
            size="icon"
            aria-label={`Remove ${noun} ${index + 1}`}
            onClick={() => setRows(rows.filter((row) => row.key !== key))}
          >
            <X aria-hidden />
          </Button>
        </div>
      ))}
      {rows.length === 0 && <p>{none}</p>}
      <FieldError id={errorId}>{error}</FieldError>
      <Button size="sm" onClick={() => setRows([...rows, { key: nextKey.current++, time: '' }])}>
        <Plus aria-hidden />
        Add a {noun}
      </Button>
    </fieldset>
  )
}
