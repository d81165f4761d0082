'use client'

import { X } from 'lucide-react'
import { Dialog as Radix } from 'radix-ui'
import { useState, type ReactNode } from 'react'
import { Button, buttonClasses, type ButtonLook } from './button'
import { CloseDialogContext } from './form-state'

export interface DialogProps extends ButtonLook {
  /** The content of the button that opens it. Leave it out to control the dialog with `open`. */
  label?: ReactNode
  title: string
  description?: ReactNode
  open?: boolean
  onOpenChange?: (open: boolean) => void
  children?: ReactNode
}

export function Dialog({
  label,
  title,
  description,
  open,
  onOpenChange,
  children,
  ...look
}: DialogProps): ReactNode {
  const [isOpen, setIsOpen] = useState(false)
  const change = (next: boolean): void => {
    setIsOpen(next)
    onOpenChange?.(next)
  }
  return (
    <Radix.Root open={open ?? isOpen} onOpenChange={change}>
      {label && <Radix.Trigger className={buttonClasses(look)}>{label}</Radix.Trigger>}
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-50 grid grid-cols-1 place-items-center overflow-y-auto bg-scrim p-4">
          <Radix.Content
            {...(description ? {} : { 'aria-describedby': undefined })}
            // The second half of a double click on the trigger lands outside, and must not close it.
            onPointerDownOutside={(event) => event.preventDefault()}
            className="relative w-full max-w-lg animate-appear rounded-2xl border bg-surface p-5 shadow-float sm:p-6"
          >
            <Radix.Title className="pr-8 text-lg font-semibold">{title}</Radix.Title>
            {description && <Radix.Description className="mt-1 text-muted">{description}</Radix.Description>}
            <div className="mt-5">
              <CloseDialogContext value={() => change(false)}>{children}</CloseDialogContext>
            </div>
            <Radix.Close
              aria-label="Close"
              className={buttonClasses({
                variant: 'ghost',
                size: 'icon',
                className: 'absolute top-4 right-4',
              })}
            >
              <X aria-hidden />
            </Radix.Close>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  )
}

/** The row of buttons at a dialog's foot, after one that closes it. */
export function DialogFooter({
  closeLabel = 'Go back',
  children,
}: {
  closeLabel?: string
  children?: ReactNode
}): ReactNode {
  return (
    <div className="mt-1 flex flex-wrap justify-end gap-2">
      <Radix.Close asChild>
        <Button>{closeLabel}</Button>
      </Radix.Close>
      {children}
    </div>
  )
}
