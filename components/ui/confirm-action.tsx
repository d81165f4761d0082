'use client'

import type { ReactNode } from 'react'
import { ActionForm, type FormAction } from './action-form'
import { Dialog, DialogFooter, type DialogProps } from './dialog'
import { SubmitButton } from './submit-button'

interface ConfirmActionProps<T> extends DialogProps {
  action: FormAction<T>
  confirmLabel: string
  destructive?: boolean
  success?: string
  onSuccess?: (value: T) => void
}

/** A button that asks before it acts. Its children are extra fields, sent with the action. */
export function ConfirmAction<T>({
  action,
  confirmLabel,
  destructive,
  success,
  onSuccess,
  children,
  ...dialog
}: ConfirmActionProps<T>): ReactNode {
  return (
    <Dialog {...dialog}>
      <ActionForm action={action} success={success} onSuccess={onSuccess}>
        {children}
        <DialogFooter>
          <SubmitButton variant={destructive ? 'danger' : 'primary'}>{confirmLabel}</SubmitButton>
        </DialogFooter>
      </ActionForm>
    </Dialog>
  )
}
