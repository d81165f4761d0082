'use client'

import { useState, type ReactNode } from 'react'
import { ActionForm, type FormAction } from '@/components/ui/action-form'
import { Card } from '@/components/ui/card'
import { SubmitButton } from '@/components/ui/submit-button'
import type { Side } from '@/lib/core/payment-order'
import type { AgreementVersion } from '@/lib/partners/get-agreement'
import type { CurrentAccount } from '@/lib/partners/load-accounts'
import { CodeField } from './code-field'
import { Consent } from './consent'
import { OwnAccountField } from './own-account-field'
import { TermsFields } from './terms-fields'

interface AmendFormProps {
  current: AgreementVersion
  side: Side
  partner: string
  accounts: readonly CurrentAccount[]
  action: FormAction<never>
}

export function AmendForm({ current, side, partner, accounts, action }: AmendFormProps): ReactNode {
  const [mechanism, setMechanism] = useState(current.terms.mechanism)
  return (
    <ActionForm action={action} className="flex flex-col gap-6">
      <input type="hidden" name="versionId" value={current.id} />
      <Card title="Terms">
        <div className="flex flex-col gap-4">
          <TermsFields terms={{ ...current.terms, mechanism }} onMechanismChange={setMechanism} />
        </div>
      </Card>
      <Card title="Your side" description={`${partner} chooses its own account and code.`}>
        <div className="flex flex-col gap-4">
          <OwnAccountField accounts={accounts} defaultId={current[side].account?.id} />
          <CodeField side={side} defaultValue={current[side].code} />
          <Consent mechanism={mechanism} side={side} partner={partner} />
          <SubmitButton className="self-start">Propose the change</SubmitButton>
        </div>
      </Card>
    </ActionForm>
  )
}
