import type { ReactNode } from 'react'
import { ActionForm, type FormAction } from '@/components/ui/action-form'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Field, Input, Select } from '@/components/ui/field'
import { SubmitButton } from '@/components/ui/submit-button'
import { RETURN_REASONS } from '@/lib/formats/nacha/codes'
import type { OwnEntry } from '@/lib/returns/own-entries'
import { isDispute } from '@/lib/returns/return-codes'

interface KeyingFormsProps {
  entry: OwnEntry
  action: FormAction<void>
  /** In the demo, the same facts can go the long way round, in a return file. */
  canSimulate: boolean
}

export function KeyingForms({ entry, action, canSimulate }: KeyingFormsProps): ReactNode {
  const footer = (kind: 'return' | 'change'): ReactNode => (
    <div className="flex flex-wrap gap-2">
      <input type="hidden" name="kind" value={kind} />
      <input type="hidden" name="entry" value={entry.id} />
      <SubmitButton>Apply the {kind}</SubmitButton>
      {canSimulate && (
        <Button type="submit" name="simulate" value="yes">
          Simulate a {kind} file
        </Button>
      )}
    </div>
  )
  return (
    <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-2">
      {!entry.returnCode && (
        <Card title="It was returned" description="Both parties are told at once. This cannot be undone.">
          <ActionForm action={action}>
            <Field name="code" label="Return code" hint="Pick one, or type any other.">
              <Input required list="return-codes" placeholder="R01" autoComplete="off" />
            </Field>
            <datalist id="return-codes">
              {[...RETURN_REASONS]
                .filter(([code]) => !isDispute(code))
                .map(([code, reason]) => (
                  <option key={code} value={code}>
                    {reason}
                  </option>
                ))}
            </datalist>
            {footer('return')}
          </ActionForm>
        </Card>
      )}
      <Card
        title="The account has changed"
        description={`Fill in only what the receiving bank corrected. Later payments use it, and ${entry.receiver.name} is told.`}
      >
        <ActionForm action={action}>
          <Field name="routingNumber" label="New routing number" optional>
            <Input inputMode="numeric" autoComplete="off" />
          </Field>
          <Field name="number" label="New account number" optional>
            <Input autoComplete="off" />
          </Field>
          <Field name="type" label="New account type" optional>
            <Select>
              <option value="">No change</option>
              <option value="checking">Checking</option>
              <option value="savings">Savings</option>
            </Select>
          </Field>
          {footer('change')}
        </ActionForm>
      </Card>
    </div>
  )
}
