'use client'

import clsx from 'clsx'
import { ChevronDown } from 'lucide-react'
import { createContext, use, useId, type ComponentProps, type ReactNode } from 'react'
import { FormStateContext } from './form-state'

type Wiring = Pick<ComponentProps<'input'>, 'id' | 'name' | 'aria-invalid' | 'aria-describedby'>

const WiringContext = createContext<Wiring>({})

// 16px on a phone, since a smaller size makes iOS zoom in on focus.
const CONTROL =
  'w-full min-w-0 rounded-lg border border-edge bg-surface text-lg text-ink focus-visible:outline-offset-0 disabled:bg-sunken disabled:text-muted aria-invalid:border-danger sm:text-base'

export function useFieldError(name: string | undefined): string | undefined {
  return use(FormStateContext).problems.find(
    ({ location, severity }) => location === name && severity === 'error',
  )?.message
}

export function FieldError({ id, children }: { id?: string; children?: ReactNode }): ReactNode {
  return children ? (
    <p id={id} className="text-sm text-danger">
      {children}
    </p>
  ) : null
}

interface FieldProps {
  name: string
  label: ReactNode
  hint?: ReactNode
  /** Inside an `ActionForm`, the error is found by the field's name. */
  error?: string
  optional?: boolean
  className?: string
  children: ReactNode
}

/** Names, labels and describes the one control inside it. */
export function Field({ name, label, hint, error, optional, className, children }: FieldProps): ReactNode {
  const id = useId()
  const reported = useFieldError(name)
  const message = error ?? reported
  const wiring: Wiring = {
    id,
    name,
    'aria-invalid': message ? true : undefined,
    'aria-describedby': clsx(message && `${id}-error`, hint && `${id}-hint`) || undefined,
  }
  return (
    <div className={clsx('flex min-w-0 flex-col gap-1.5', className)}>
      <label htmlFor={id} className="text-sm font-medium">
        {label}
        {optional && <span className="font-normal text-muted"> (optional)</span>}
      </label>
      <WiringContext value={wiring}>{children}</WiringContext>
      <FieldError id={`${id}-error`}>{message}</FieldError>
      {hint && (
        <p id={`${id}-hint`} className="text-sm text-muted">
          {hint}
        </p>
      )}
    </div>
  )
}

export function Input({ className, ...props }: ComponentProps<'input'>): ReactNode {
  return <input {...use(WiringContext)} className={clsx(CONTROL, 'h-9 px-3', className)} {...props} />
}

export function Textarea({ className, ...props }: ComponentProps<'textarea'>): ReactNode {
  return (
    <textarea rows={3} {...use(WiringContext)} className={clsx(CONTROL, 'px-3 py-2', className)} {...props} />
  )
}

export function Select({ className, ...props }: ComponentProps<'select'>): ReactNode {
  return (
    <span className={clsx('relative block min-w-0', className)}>
      <select
        {...use(WiringContext)}
        className={clsx(CONTROL, 'h-9 appearance-none truncate pr-8 pl-3')}
        {...props}
      />
      <ChevronDown className="pointer-events-none absolute top-2.5 right-2.5 size-4 text-muted" aria-hidden />
    </span>
  )
}
