'use client'

import { useState, type ReactNode } from 'react'
import { Card } from '@/components/ui/card'
import { RadioCards } from '@/components/ui/choices'
import { SubmitButton } from '@/components/ui/submit-button'
import type { Side } from '@/lib/core/payment-order'
import { USUAL_TERMS } from '@/lib/core/terms'
import type { CurrentAccount } from '@/lib/partners/load-accounts'
import { CodeField } from './code-field'
import { Consent } from './consent'
import { OwnAccountField } from './own-account-field'
import { TermsFields } from './terms-fields'

const KINDS = [
  { value: 'customer', label: 'Customer', description: 'They pay you. You are the seller.' },
  { value: 'supplier', label: 'Supplier', description: 'You pay them. You are the buyer.' },
]

interface OfferFieldsProps {
  accounts: readonly CurrentAccount[]
  /** A file gives each partner's code, and may give other terms. */
  isForMany?: boolean
  submitLabel: string
  /** The fields that say who the partner is. */
  children: ReactNode
}

/** The body of every form that offers terms to a new partner. */
export function OfferFields({ accounts, isForMany, submitLabel, children }: OfferFieldsProps): ReactNode {
  const [side, setSide] = useState<Side>('seller')
  const [mechanism, setMechanism] = useState(USUAL_TERMS.mechanism)
  return (
    <>
      <Card title={isForMany ? 'Partners' : 'Partner'}>
        <div className="flex flex-col gap-4">
          <RadioCards
            name="kind"
            label={isForMany ? 'Unless its row says otherwise, each is your' : 'They are your'}
            options={KINDS}
            defaultValue="customer"
            onChange={(kind) => setSide(kind === 'customer' ? 'seller' : 'buyer')}
          />
          {children}
          {!isForMany && <CodeField side={side} />}
        </div>
      </Card>
      <Card title="Terms" description={isForMany && 'For every row that does not give its own.'}>
        <div className="flex flex-col gap-4">
          <TermsFields terms={{ ...USUAL_TERMS, mechanism }} onMechanismChange={setMechanism} />
        </div>
      </Card>
      <Card title="Your side" description="Your partner enters its own account when it accepts.">
        <div className="flex flex-col gap-4">
          <OwnAccountField accounts={accounts} />
          <Consent
            mechanism={mechanism}
            side={side}
            partner={isForMany ? 'each partner that accepts' : 'this partner'}
          />
          <SubmitButton className="self-start">{submitLabel}</SubmitButton>
        </div>
      </Card>
    </>
  )
}
