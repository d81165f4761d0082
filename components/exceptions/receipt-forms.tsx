import type { ReactNode } from 'react'
import { ActionForm, type FormAction } from '@/components/ui/action-form'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { Field, Input, Select } from '@/components/ui/field'
import { SubmitButton } from '@/components/ui/submit-button'
import type { IsoDate } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import type { ReceiptLine } from '@/lib/exceptions/line-view'
import type { Customer } from '@/lib/exceptions/list-customers'

interface PayerProps {
  customers: Customer[]
  name: FormAction<void>
}

function CustomerField({ customers }: Pick<PayerProps, 'customers'>): ReactNode {
  return (
    <Field
      name="customer"
      label="Which customer is this?"
      hint="All of this receipt’s lines are then matched among that customer’s invoices."
      className="w-full"
    >
      <Select data-start required defaultValue="">
        <option value="" disabled>
          Choose a customer
        </option>
        {customers.map((customer) => (
          <option key={customer.id} value={customer.id}>
            {customer.name}
          </option>
        ))}
      </Select>
    </Field>
  )
}

export function PayerForm({ customers, name }: PayerProps): ReactNode {
  return (
    <ActionForm
      action={name}
      success="Customer saved"
      className="flex flex-col items-start gap-3 border-t p-4 sm:px-5"
    >
      <CustomerField customers={customers} />
      <SubmitButton>Save and match</SubmitButton>
    </ActionForm>
  )
}

export function ChangePayer({ payerName, customers, name }: PayerProps & { payerName: string }): ReactNode {
  return (
    <div className="flex flex-wrap items-center justify-between gap-3 border-t px-4 py-2 sm:px-5">
      <p className="min-w-0 text-muted wrap-anywhere">
        The bank {payerName ? `calls the payer ${payerName}` : 'gave no name'}.
      </p>
      <ConfirmAction
        label="Change customer"
        size="sm"
        title="Change the customer"
        action={name}
        confirmLabel="Save and match"
        success="Customer saved"
      >
        <CustomerField customers={customers} />
      </ConfirmAction>
    </div>
  )
}

interface MoneyCameProps {
  line: ReceiptLine
  today: IsoDate
  record: FormAction<void>
}

export function MoneyCame({ line: { receipt }, today, record }: MoneyCameProps): ReactNode {
  return (
    <div className="flex flex-wrap items-center justify-between gap-3 border-t px-4 py-3 sm:px-5">
      <p className="flex-1 basis-56 text-muted">This remittance came alone. Its money travels another way.</p>
      <ConfirmAction
        label="The money came"
        size="sm"
        title={`Has ${formatCents(receipt.amountCents)} reached your bank?`}
        description={`Every matched line of ${receipt.reference} is then posted. Check your bank statement first: this cannot be taken back.`}
        action={record}
        confirmLabel="Post it"
        success="The remittance is posted"
      >
        <Field name="date" label="The day it came">
          <Input
            type="date"
            required
            max={today}
            defaultValue={receipt.date < today ? receipt.date : today}
          />
        </Field>
      </ConfirmAction>
    </div>
  )
}
