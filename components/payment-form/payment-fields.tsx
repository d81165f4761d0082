'use client'

import type { ReactNode } from 'react'
import { Card } from '@/components/ui/card'
import { Field, Input } from '@/components/ui/field'
import { formatDate } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import type { Partner } from '@/lib/partners/list-partners'
import { ApprovalNotice } from './approval-notice'
import { chosenTelephone, earliestDateOf } from './draft-options'
import type { DraftPayment, FieldErrors } from './draft-payment'
import { OptionFields } from './option-fields'
import { PartnerPicker } from './partner-picker'
import { describeMovement, describeRole } from './partner-words'

interface PaymentFieldsProps {
  partners: Partner[]
  draft: DraftPayment
  errors: FieldErrors
  onChange: (change: Partial<DraftPayment>, field: keyof FieldErrors) => void
}

function labelFor(partners: Partner[]): string {
  if (partners.every(({ side }) => side === 'buyer')) return 'Pay to'
  return partners.every(({ side }) => side === 'seller') ? 'Customer' : 'Supplier or customer'
}

function describeTerms(partner: Partner): string {
  const limit = partner.limitCents === null ? '' : ` Up to ${formatCents(partner.limitCents)} a payment.`
  return `${describeRole(partner)}. ${describeMovement(partner)}${limit}`
}

export function PaymentFields({ partners, draft, errors, onChange }: PaymentFieldsProps): ReactNode {
  const { partner } = draft
  const earliest = partner && earliestDateOf({ ...draft, partner })
  return (
    <Card>
      <div className="grid gap-4 sm:grid-cols-2 xl:grid-cols-[1fr_1fr_2fr]">
        <Field
          name="counterparty"
          label={labelFor(partners)}
          hint={partner && describeTerms(partner)}
          error={errors.counterparty}
          className="col-span-full"
        >
          <PartnerPicker
            partners={partners}
            value={partner}
            onChange={(chosen) => onChange({ partner: chosen, telephone: undefined }, 'counterparty')}
          />
        </Field>
        <Field
          name="reference"
          label="Reference"
          optional
          hint="Like a check number: used once."
          error={errors.reference}
        >
          <Input
            value={draft.reference}
            spellCheck={false}
            onChange={({ target }) => onChange({ reference: target.value }, 'reference')}
          />
        </Field>
        <Field
          name="date"
          label="Payment date"
          optional
          hint={`Empty means the earliest${earliest ? `, ${formatDate(earliest)}` : ''}.`}
          error={errors.date}
        >
          <Input
            type="date"
            autoFocus={draft.lines.some(({ ticked }) => ticked)}
            value={draft.date}
            min={earliest}
            onChange={({ target }) => onChange({ date: target.value }, 'date')}
          />
        </Field>
        <Field
          name="memo"
          label="Memo"
          optional
          hint="Goes with the remittance."
          error={errors.memo}
          className="sm:max-xl:col-span-full"
        >
          <Input value={draft.memo} onChange={({ target }) => onChange({ memo: target.value }, 'memo')} />
        </Field>
        <OptionFields draft={draft} errors={errors} onChange={onChange} />
        {partner && !chosenTelephone(draft) && <ApprovalNotice partner={partner} className="col-span-full" />}
      </div>
    </Card>
  )
}
