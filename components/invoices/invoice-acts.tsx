import type { ReactNode } from 'react'
import { ActionForm, type FormAction } from '@/components/ui/action-form'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { Dialog, DialogFooter } from '@/components/ui/dialog'
import { Field, Input } from '@/components/ui/field'
import { SubmitButton } from '@/components/ui/submit-button'
import { LIMITS } from '@/lib/core/limits'
import type { Invoice } from '@/lib/invoices/invoice-view'
import { InvoiceFields } from './invoice-fields'

interface InvoiceActsProps {
  invoice: Invoice
  correct: FormAction<void>
  cancel: FormAction<void>
}

/** What its seller can do to an invoice that is not cancelled. */
export function InvoiceActs({ invoice, correct, cancel }: InvoiceActsProps): ReactNode {
  const { number, buyer, amountCents, openCents } = invoice
  return (
    <>
      <Dialog
        label="Correct"
        title={`Correct ${number}`}
        description={`${buyer.name} gets the new version, and the history keeps what changed.`}
      >
        <ActionForm action={correct} success="Saved">
          <InvoiceFields values={invoice} />
          <DialogFooter>
            <SubmitButton>Save correction</SubmitButton>
          </DialogFooter>
        </ActionForm>
      </Dialog>
      {openCents === amountCents && (
        <ConfirmAction
          label={amountCents < 0 ? 'Cancel credit memo' : 'Cancel invoice'}
          title={`Cancel ${number}?`}
          description={`${buyer.name} is told. This cannot be undone, and the number cannot be used again for this customer.`}
          confirmLabel="Cancel it"
          destructive
          success={`${number} cancelled`}
          action={cancel}
        >
          <Field name="reason" label="Reason" optional hint="The customer reads this.">
            <Input autoComplete="off" maxLength={LIMITS.memoChars} />
          </Field>
        </ConfirmAction>
      )}
    </>
  )
}
