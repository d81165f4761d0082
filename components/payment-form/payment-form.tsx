'use client'

import { useState, type ReactNode, type SetStateAction } from 'react'
import { listHref } from '@/components/payables/payable-words'
import { Alert } from '@/components/ui/alert'
import { Button, LinkButton } from '@/components/ui/button'
import { countOf } from '@/lib/core/text'
import type { Ticked } from '@/lib/payables/load-ticked'
import { newLine } from './draft-lines'
import type { FormPartner } from './draft-options'
import type { DraftPayment } from './draft-payment'
import { PaymentEntry } from './payment-entry'
import { PaymentReceipt, type Receipt } from './payment-receipt'
import { followDate, tickedLine } from './ticked-lines'

interface PaymentFormProps {
  organizationId: string
  partners: FormPartner[]
  /** The partner to start with. */
  agreementId?: string
  /** Invoices to start with: a payment for each partner, in turn. */
  ticked?: Ticked
}

function blankDraft(partners: FormPartner[], agreementId?: string): DraftPayment {
  const partner =
    partners.length === 1 ? partners[0] : partners.find((one) => one.agreementId === agreementId)
  return { partner, reference: '', date: '', memo: '', isOnAccount: false, amount: '', lines: [newLine()] }
}

function tickedDraft(partners: FormPartner[], { side, groups }: Ticked, step: number): DraftPayment {
  const group = groups[step] ?? []
  const partner = partners.find((one) => one.side === side && one.partyId === group[0]?.partner.id)
  return followDate({ ...blankDraft(partners), partner, lines: [...group.map(tickedLine), newLine()] })
}

/** The same form for a buyer that pays and for seller staff who key a payment for a customer. */
export function PaymentForm({
  organizationId,
  partners,
  agreementId,
  ...props
}: PaymentFormProps): ReactNode {
  // Kept as it first came, since each payment takes its invoices out of what a refresh would give.
  const [ticked] = useState(props.ticked)
  const [step, setStep] = useState(0)
  const [draft, storeDraft] = useState(() =>
    ticked ? tickedDraft(partners, ticked, 0) : blankDraft(partners, agreementId),
  )
  const [receipt, setReceipt] = useState<Receipt>()
  const nextName = ticked?.groups[step + 1]?.[0]?.partner.name

  function setDraft(change: SetStateAction<DraftPayment>): void {
    storeDraft((before) => followDate(typeof change === 'function' ? change(before) : change))
  }

  function goOn(): void {
    storeDraft(ticked ? tickedDraft(partners, ticked, step + 1) : blankDraft(partners))
    setStep(step + 1)
    setReceipt(undefined)
  }

  if (receipt && draft.partner)
    return (
      <PaymentReceipt receipt={receipt} partner={draft.partner} onRevise={() => setReceipt(undefined)}>
        {ticked && !nextName ? (
          <LinkButton variant="primary" href={listHref(ticked.side)}>
            Back to open invoices
          </LinkButton>
        ) : (
          <Button variant="primary" onClick={(event) => event.detail > 1 || goOn()}>
            {nextName ? `Next: ${nextName}` : 'Start another payment'}
          </Button>
        )}
      </PaymentReceipt>
    )
  return (
    <>
      {ticked && ticked.droppedCount > 0 && step === 0 && (
        <Alert
          tone="warning"
          title={`${countOf(ticked.droppedCount, 'invoice was', 'invoices were')} left out`}
        >
          An invoice cannot be ticked once it is paid, cancelled or has a payment under way.
        </Alert>
      )}
      {ticked && ticked.groups.length > 1 && (
        <Alert
          title={`Payment ${step + 1} of ${ticked.groups.length}`}
          actions={
            nextName && (
              <Button size="sm" onClick={goOn}>
                Skip this one
              </Button>
            )
          }
        >
          {nextName ? `${nextName} comes next.` : 'This is the last.'}
        </Alert>
      )}
      <PaymentEntry key={step} {...{ organizationId, partners, draft, setDraft }} onSubmitted={setReceipt} />
    </>
  )
}
