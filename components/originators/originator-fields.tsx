import type { ReactNode } from 'react'
import { Field, Input } from '@/components/ui/field'
import { decimalFromCents } from '@/lib/core/money'
import type { Customer } from '@/lib/originators/customers'

function LimitInput({ cents }: { cents?: number | null }): ReactNode {
  return (
    <Input
      inputMode="decimal"
      autoComplete="off"
      placeholder="No limit"
      defaultValue={cents ? decimalFromCents(cents) : ''}
      className="text-right tabular-nums"
    />
  )
}

export function OriginatorFields({ originator }: Pick<Customer, 'originator'>): ReactNode {
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <Field
        name="companyId"
        label="Company id"
        optional={!originator}
        className="sm:col-span-2"
        hint={
          originator
            ? 'New entries take a changed id. A retry or a reversal keeps the id of its original entry. Buyers with a debit block must tell their banks.'
            : 'The ten characters of its batch headers, often 1 and its tax number. If you leave it empty, one is made up.'
        }
      >
        <Input
          defaultValue={originator?.companyId}
          autoComplete="off"
          spellCheck={false}
          className="font-mono"
        />
      </Field>
      <Field
        name="paymentLimit"
        label="Limit for one payment"
        hint="In dollars. A larger one waits for your review."
      >
        <LimitInput cents={originator?.paymentLimitCents} />
      </Field>
      <Field
        name="dailyLimit"
        label="Limit for one day"
        hint="In dollars, for all payments of one effective date."
      >
        <LimitInput cents={originator?.dailyLimitCents} />
      </Field>
    </div>
  )
}
