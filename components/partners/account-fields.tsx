import type { ReactNode } from 'react'
import { Field, Input, Select } from '@/components/ui/field'

const FIGURES = { required: true, autoComplete: 'off', spellCheck: false, className: 'font-mono' }

/** A company's own bank account, for `addOwnAccount` to read. */
export function AccountFields(): ReactNode {
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <Field
        name="routingNumber"
        label="Routing number"
        hint="Nine digits. Use the one for ACH, not for wires."
      >
        <Input {...FIGURES} inputMode="numeric" />
      </Field>
      <Field name="type" label="Type">
        <Select defaultValue="checking">
          <option value="checking">Checking</option>
          <option value="savings">Savings</option>
        </Select>
      </Field>
      <Field name="number" label="Account number">
        <Input {...FIGURES} />
      </Field>
      <Field name="numberAgain" label="Account number again">
        <Input {...FIGURES} />
      </Field>
    </div>
  )
}
