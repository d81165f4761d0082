'use client'

import { useState, type ReactNode } from 'react'
import { Field, Select } from '@/components/ui/field'
import type { CurrentAccount } from '@/lib/partners/load-accounts'
import { AccountFields } from './account-fields'

interface OwnAccountFieldProps {
  accounts: readonly CurrentAccount[]
  defaultId?: string
}

/** One of the company's accounts, or a new one. */
export function OwnAccountField({ accounts, defaultId = accounts[0]?.id }: OwnAccountFieldProps): ReactNode {
  const [chosen, setChosen] = useState(defaultId ?? '')
  if (accounts.length === 0) return <AccountFields />
  return (
    <>
      <Field name="accountId" label="Your account" hint="Your partner sees only its last four digits.">
        <Select value={chosen} onChange={(event) => setChosen(event.target.value)}>
          {accounts.map(({ id, label, lastFour, bank, bankName }) => (
            <option key={id} value={id}>
              {`${label}, ending ${lastFour} (${bank?.name ?? `${bankName ?? 'a bank'}, not on this network`})`}
            </option>
          ))}
          <option value="">Another account…</option>
        </Select>
      </Field>
      {chosen === '' && <AccountFields />}
    </>
  )
}
