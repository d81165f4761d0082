'use client'

import { Menu, X } from 'lucide-react'
import { Dialog } from 'radix-ui'
import { useState, type ReactNode } from 'react'
import { buttonClasses } from '@/components/ui/button'
import { CloseDialogContext } from '@/components/ui/form-state'

/** The sidebar as a drawer. */
export function MobileMenu({ children }: { children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false)
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger className={buttonClasses()}>
        <Menu aria-hidden />
        Menu
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 bg-scrim" />
        <Dialog.Content
          aria-describedby={undefined}
          className="fixed inset-y-0 right-0 z-40 w-76 max-w-[88vw] animate-appear overflow-y-auto border-l bg-canvas shadow-float"
        >
          <Dialog.Title className="sr-only">Menu</Dialog.Title>
          <Dialog.Close
            aria-label="Close the menu"
            className={buttonClasses({ variant: 'ghost', size: 'icon', className: 'absolute top-4 right-3' })}
          >
            <X aria-hidden />
          </Dialog.Close>
          <CloseDialogContext value={() => setOpen(false)}>{children}</CloseDialogContext>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  )
}
