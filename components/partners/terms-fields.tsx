'use client'

import { useState, type ReactNode } from 'react'
import { Checkbox, RadioCards } from '@/components/ui/choices'
import { Field, Input } from '@/components/ui/field'
import { MECHANISM_NAMES, MECHANISMS, type MechanismName } from '@/lib/core/mechanisms'
import { decimalFromCents } from '@/lib/core/money'
import {
  canCollectOnDueDate,
  canTakeTelephone,
  needsNotice,
  USUAL_NOTICE_DAYS,
  type SharedTerms,
} from '@/lib/core/terms'
import { MechanismDiagram } from './mechanism-diagram'
import { PaymentTermsField } from './payment-terms-field'

const OPTIONS = MECHANISM_NAMES.map((value) => ({
  value,
  label: MECHANISMS[value].label,
  description: MECHANISMS[value].summary,
}))

interface TermsFieldsProps {
  terms: SharedTerms
  onMechanismChange: (mechanism: MechanismName) => void
}

/** The terms that either side may propose. The rare ones are folded away unless one is in use. */
export function TermsFields({ terms, onMechanismChange }: TermsFieldsProps): ReactNode {
  const { mechanism } = terms
  const [wantsTelephone, setWantsTelephone] = useState(terms.allowsTelephone)
  const allowsTelephone = wantsTelephone && canTakeTelephone(mechanism)
  const usesRare =
    terms.allowsTelephone ||
    terms.requiresPrenote ||
    terms.sendsZeroDollarEntries ||
    terms.expectsDebitFlag ||
    terms.usesOldAdjustmentSign
  return (
    <>
      <RadioCards
        name="mechanism"
        label="How the money moves"
        options={OPTIONS}
        defaultValue={mechanism}
        onChange={(value) => onMechanismChange(value as MechanismName)}
      />
      <MechanismDiagram mechanism={mechanism} />
      <div className="grid gap-4 sm:grid-cols-2">
        <Field
          name="limit"
          label="Limit per payment"
          optional
          hint="In dollars. A larger payment is rejected."
        >
          <Input
            inputMode="decimal"
            autoComplete="off"
            defaultValue={terms.limitCents === null ? '' : decimalFromCents(terms.limitCents)}
          />
        </Field>
        <PaymentTermsField terms={terms.paymentTerms} />
        {needsNotice({ mechanism, allowsTelephone }) && (
          <Field
            name="noticeDays"
            label="Banking days of notice"
            hint="The buyer’s time to stop a debit that the seller starts."
          >
            <Input inputMode="numeric" required defaultValue={terms.noticeDays || USUAL_NOTICE_DAYS} />
          </Field>
        )}
      </div>
      {canCollectOnDueDate(mechanism) && (
        <Checkbox
          name="collectsOnDueDate"
          label="Collect invoices on their due date"
          hint="Nobody keys the debit. The buyer gets the same notice, and can stop it."
          defaultChecked={terms.collectsOnDueDate}
        />
      )}
      <details open={usesRare}>
        <summary className="min-h-6 cursor-pointer text-sm font-medium text-muted hover:text-ink">
          More terms
        </summary>
        <div className="mt-3 flex flex-col gap-3">
          {canTakeTelephone(mechanism) && (
            <Checkbox
              name="allowsTelephone"
              label="Allow telephone authorization"
              hint="The seller’s staff record who gave it. The buyer gets notice, and can stop the debit."
              checked={wantsTelephone}
              onChange={(event) => setWantsTelephone(event.target.checked)}
            />
          )}
          <Checkbox
            name="requiresPrenote"
            label="Test the account with a prenote"
            hint="The first payments wait some days for the test."
            defaultChecked={terms.requiresPrenote}
          />
          <Checkbox
            name="sendsZeroDollarEntries"
            label="Send zero-dollar entries"
            hint="A payment of exactly zero goes through the banks too, with its remittance."
            defaultChecked={terms.sendsZeroDollarEntries}
          />
          <Checkbox
            name="expectsDebitFlag"
            label="The buyer’s 820s are marked as debits"
            hint="Otherwise a payment with BPR03 D waits for review, as a possible chargeback."
            defaultChecked={terms.expectsDebitFlag}
          />
          <Checkbox
            name="usesOldAdjustmentSign"
            label="Old adjustment sign"
            hint="In the buyer’s 820s, a positive adjustment (ADX01) lowers the payment."
            defaultChecked={terms.usesOldAdjustmentSign}
          />
        </div>
      </details>
    </>
  )
}
