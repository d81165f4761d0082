'use client'

import { useState, type ReactNode } from 'react'
import { ActionForm, type FormAction } from '@/components/ui/action-form'
import { CopyButton } from '@/components/ui/copy-button'
import { Dialog, DialogFooter } from '@/components/ui/dialog'
import { SubmitButton } from '@/components/ui/submit-button'

/** Holds the number only until the dialog closes. */
export function RevealAccountDialog({ action }: { action: FormAction<string> }): ReactNode {
  const [number, setNumber] = useState<string>()
  return (
    <Dialog
      label="Show number"
      size="sm"
      title="The whole account number"
      description="Use it to find the account in your own records. Each look is recorded, and the company sees that your bank looked."
      onOpenChange={() => setNumber(undefined)}
    >
      {number ? (
        <div className="flex flex-col gap-4">
          <div className="flex items-center gap-2 rounded-lg border bg-sunken py-1.5 pr-1.5 pl-3">
            <code className="min-w-0 flex-1 font-mono text-lg select-all">{number}</code>
            <CopyButton text={number} label="Copy the number" />
          </div>
          <DialogFooter closeLabel="Done" />
        </div>
      ) : (
        <ActionForm action={action} keepOpen onSuccess={setNumber}>
          <DialogFooter>
            <SubmitButton>Show and record</SubmitButton>
          </DialogFooter>
        </ActionForm>
      )}
    </Dialog>
  )
}
