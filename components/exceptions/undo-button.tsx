'use client'

import { Undo2 } from 'lucide-react'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { ActionForm, type FormAction } from '@/components/ui/action-form'
import { SubmitButton } from '@/components/ui/submit-button'

/** Undoes a line, and opens it to be applied again. */
export function UndoButton({ undo, lineHref }: { undo: FormAction<void>; lineHref: string }): ReactNode {
  const router = useRouter()
  return (
    <ActionForm
      action={undo}
      success="Undone. The line waits for a decision again."
      onSuccess={() => router.replace(lineHref, { scroll: false })}
      className="flex flex-col items-end gap-2"
    >
      <SubmitButton variant="secondary" size="sm">
        <Undo2 aria-hidden />
        Undo
      </SubmitButton>
    </ActionForm>
  )
}
