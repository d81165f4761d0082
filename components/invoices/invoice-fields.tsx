import type { ReactNode } from 'react'
import { Field, Input } from '@/components/ui/field'
import type { InvoiceContent } from '@/lib/core/invoice-order'
import { LIMITS } from '@/lib/core/limits'
import { decimalFromCents } from '@/lib/core/money'
import { describeTerms } from '@/lib/core/payment-terms'

/** What a new invoice and a correction both ask for. */
export function InvoiceFields({ values }: { values: Partial<InvoiceContent> }): ReactNode {
  const { amountCents, invoiceDate, dueDate, purchaseOrder, terms, memo } = values
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <Field name="amountCents" label="Amount" hint="In dollars. Negative for a credit memo.">
        <Input
          required
          autoComplete="off"
          className="tabular-nums"
          defaultValue={amountCents === undefined ? '' : decimalFromCents(amountCents)}
        />
      </Field>
      <Field name="invoiceDate" label="Invoice date">
        <Input type="date" required defaultValue={invoiceDate} />
      </Field>
      <Field name="terms" label="Terms" optional hint="Such as 2/10 net 30. If empty, the agreement’s.">
        <Input autoComplete="off" defaultValue={terms ? describeTerms(terms) : ''} />
      </Field>
      <Field name="dueDate" label="Due date" optional hint="If empty, it follows from the terms.">
        <Input type="date" defaultValue={dueDate} />
      </Field>
      <Field name="purchaseOrder" label="Purchase order" optional>
        <Input autoComplete="off" maxLength={LIMITS.invoiceChars} defaultValue={purchaseOrder ?? ''} />
      </Field>
      <Field name="memo" label="Memo" optional hint="The customer reads this.">
        <Input autoComplete="off" maxLength={LIMITS.memoChars} defaultValue={memo ?? ''} />
      </Field>
    </div>
  )
}
