'use client'

import { Plus } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import type { FormAction } from '@/components/ui/action-form'
import { RadioCards } from '@/components/ui/choices'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { Field, Input } from '@/components/ui/field'

const KINDS = [
  { value: 'company', label: 'Company', description: 'Pays, is paid, or both.' },
  { value: 'bank', label: 'Bank', description: 'Picks up ACH files for its customers.' },
]

export function AdmitDialog({ action }: { action: FormAction<never> }): ReactNode {
  const [kind, setKind] = useState('company')
  return (
    <ConfirmAction
      label={
        <>
          <Plus aria-hidden />
          Admit an organization
        </>
      }
      variant="primary"
      title="Admit an organization"
      description="Everyone on the network relies on you that it is who it says it is. You get a link to pass to its first admin."
      onOpenChange={() => setKind('company')}
      action={action}
      confirmLabel="Admit"
    >
      <RadioCards name="kind" label="Kind" options={KINDS} defaultValue="company" onChange={setKind} />
      <Field name="name" label="Name" hint="As its partners and banks know it.">
        <Input autoComplete="off" required />
      </Field>
      {kind === 'bank' && (
        <Field
          name="routingNumber"
          label="Routing number"
          hint="Its ACH routing number. This cannot be changed later."
        >
          <Input autoComplete="off" inputMode="numeric" required className="font-mono" />
        </Field>
      )}
      <Field name="email" label="First admin’s e-mail">
        <Input type="email" autoComplete="off" required />
      </Field>
    </ConfirmAction>
  )
}
