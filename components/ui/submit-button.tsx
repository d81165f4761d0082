'use client'

import { LoaderCircle } from 'lucide-react'
import { use, type ReactNode } from 'react'
import { useFormStatus } from 'react-dom'
import { Button, type ButtonProps } from './button'
import { FormStateContext } from './form-state'

/** Ignores clicks while its form is at work. It is never `disabled` then, which would drop the focus. */
export function SubmitButton({
  pending,
  children,
  onClick,
  ...props
}: ButtonProps & { pending?: boolean }): ReactNode {
  const status = useFormStatus()
  const form = use(FormStateContext)
  const isBusy = pending || status.pending || form.pending
  return (
    <Button
      type="submit"
      variant="primary"
      aria-disabled={isBusy || undefined}
      onClick={(event) => (isBusy || event.detail > 1 ? event.preventDefault() : onClick?.(event))}
      {...props}
    >
      {isBusy && <LoaderCircle className="animate-spin" aria-hidden />}
      {children}
    </Button>
  )
}
