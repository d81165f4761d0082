'use client'

import clsx from 'clsx'
import { useId, type ComponentProps, type ReactNode } from 'react'
import { FieldError, useFieldError } from './field'

type CheckboxProps = ComponentProps<'input'> & { label: ReactNode; hint?: ReactNode }

export function Checkbox({ label, hint, className, ...props }: CheckboxProps): ReactNode {
  const errorId = useId()
  const error = useFieldError(props.name)
  return (
    <div className={className}>
      <label className="flex min-h-6 cursor-pointer items-start gap-2.5">
        <input
          type="checkbox"
          className="mt-0.75 size-4 shrink-0 accent-accent"
          aria-invalid={error ? true : undefined}
          aria-describedby={error && errorId}
          {...props}
        />
        <span>
          {label}
          {hint && <span className="block text-sm text-muted">{hint}</span>}
        </span>
      </label>
      <FieldError id={errorId}>{error}</FieldError>
    </div>
  )
}

interface RadioCardsProps {
  name: string
  label: string
  options: readonly { value: string; label: string; description?: string }[]
  defaultValue?: string
  onChange?: (value: string) => void
  className?: string
}

export function RadioCards({
  name,
  label,
  options,
  defaultValue,
  onChange,
  className,
}: RadioCardsProps): ReactNode {
  const errorId = useId()
  const error = useFieldError(name)
  return (
    <fieldset
      role="radiogroup"
      aria-invalid={error ? true : undefined}
      aria-describedby={error && errorId}
      className={clsx('min-w-0 space-y-1.5', className)}
    >
      <legend className="text-sm font-medium">{label}</legend>
      <div className="grid gap-2 sm:grid-cols-2">
        {options.map((option) => (
          <label
            key={option.value}
            className="flex cursor-pointer items-start gap-2.5 rounded-lg border bg-surface p-3 hover:bg-hover has-checked:border-accent has-checked:bg-accent-soft"
          >
            <input
              type="radio"
              name={name}
              value={option.value}
              defaultChecked={option.value === defaultValue}
              onChange={() => onChange?.(option.value)}
              className="mt-0.75 size-4 shrink-0 accent-accent"
            />
            <span className="font-medium">
              {option.label}
              {option.description && (
                <span className="block text-sm font-normal text-muted">{option.description}</span>
              )}
            </span>
          </label>
        ))}
      </div>
      <FieldError id={errorId}>{error}</FieldError>
    </fieldset>
  )
}
