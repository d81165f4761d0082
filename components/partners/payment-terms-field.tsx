'use client'

import { useState, type ReactNode } from 'react'
import { Field, Input } from '@/components/ui/field'
import { describeTerms, readTerms } from '@/lib/core/payment-terms'
import type { PaymentTerms } from '@/lib/core/receivables'

/** Says back what it understood, as it is typed. */
export function PaymentTermsField({ terms }: { terms: PaymentTerms | null }): ReactNode {
  const [text, setText] = useState(terms ? describeTerms(terms) : '')
  const understood = readTerms(text)
  return (
    <Field
      name="paymentTerms"
      label="Payment terms"
      optional
      hint={
        understood
          ? `${describeTerms(understood)}. For invoices with no terms of their own.`
          : 'Such as net 30, or 2/10 1/20 net 30 +3 days.'
      }
    >
      <Input autoComplete="off" value={text} onChange={({ target }) => setText(target.value)} />
    </Field>
  )
}
