'use client'

import { useState, type ReactNode } from 'react'
import { newLine } from './draft-lines'
import type { FormPartner } from './draft-options'
import type { DraftPayment } from './draft-payment'
import { PaymentEntry } from './payment-entry'
import { PaymentReceipt, type Receipt } from './payment-receipt'

interface PaymentFormProps {
  organizationId: string
  partners: FormPartner[]
  /** The partner to start with. */
  agreementId?: string
}

function blankDraft(partners: FormPartner[], agreementId?: string): DraftPayment {
  const partner =
    partners.length === 1 ? partners[0] : partners.find((one) => one.agreementId === agreementId)
  return { partner, reference: '', date: '', memo: '', isOnAccount: false, amount: '', lines: [newLine()] }
}

/** The same form for a buyer that pays and for seller staff who key a payment for a customer. */
export function PaymentForm({ organizationId, partners, agreementId }: PaymentFormProps): ReactNode {
  const [draft, setDraft] = useState(() => blankDraft(partners, agreementId))
  const [receipt, setReceipt] = useState<Receipt>()

  if (!receipt || !draft.partner)
    return <PaymentEntry {...{ organizationId, partners, draft, setDraft }} onSubmitted={setReceipt} />
  return (
    <PaymentReceipt
      receipt={receipt}
      partner={draft.partner}
      onRevise={() => setReceipt(undefined)}
      onAnother={() => {
        setDraft(blankDraft(partners))
        setReceipt(undefined)
      }}
    />
  )
}
