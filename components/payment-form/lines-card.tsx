'use client'

import type { ReactNode } from 'react'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Field, Input } from '@/components/ui/field'
import type { DraftPayment, FieldErrors } from './draft-payment'
import { LinesGrid } from './lines-grid'
import type { Grid } from './use-grid'

interface LinesCardProps {
  draft: DraftPayment
  grid: Grid
  errors: FieldErrors
  onChange: (change: Partial<DraftPayment>, field: keyof FieldErrors) => void
}

/** What the payment is for: invoices, or an amount on account. */
export function LinesCard({
  draft: { isOnAccount, amount, lines },
  grid,
  errors,
  onChange,
}: LinesCardProps): ReactNode {
  return (
    <Card
      flush
      title={isOnAccount ? 'On account' : 'Invoices'}
      description={
        isOnAccount
          ? 'An amount that names no invoices.'
          : lines.some(({ ticked }) => ticked)
            ? 'Discounts follow the payment date. To pay one short, enter a deduction and its reason.'
            : 'Type them, or paste rows from a spreadsheet into any cell.'
      }
      actions={
        <Button size="sm" onClick={() => onChange({ isOnAccount: !isOnAccount }, 'lines')}>
          {isOnAccount ? 'List invoices instead' : 'Pay on account instead'}
        </Button>
      }
    >
      {isOnAccount ? (
        <Field name="amountCents" label="Amount" error={errors.amountCents} className="max-w-sm p-4 sm:p-5">
          <Input
            autoFocus
            inputMode="decimal"
            placeholder="0.00"
            className="text-right tabular-nums"
            value={amount}
            onChange={({ target }) => onChange({ amount: target.value }, 'amountCents')}
          />
        </Field>
      ) : (
        <LinesGrid grid={grid} />
      )}
    </Card>
  )
}
