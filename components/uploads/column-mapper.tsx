'use client'

import { useRef, useState, useTransition, type ReactNode } from 'react'
import { ActionForm } from '@/components/ui/action-form'
import type { ActionResult } from '@/components/ui/action-result'
import { Alert } from '@/components/ui/alert'
import { Card } from '@/components/ui/card'
import { RadioCards } from '@/components/ui/choices'
import { Field, Select } from '@/components/ui/field'
import { SubmitButton } from '@/components/ui/submit-button'
import type { ColumnMapping, Field as ColumnField, TableKind } from '@/lib/core/sheet-columns'
import type { ColumnChoice } from '@/lib/intake/sheets/column-choice'
import type { ColumnsPreview } from '@/lib/intake/sheets/preview-columns'
import { FIELD_HINTS, FIELD_LABELS, INVOICE_HINTS } from './column-words'
import { RowsPreview } from './rows-preview'

type Listing = 'payee' | 'customer' | 'invoices'

const FIELDS: Record<TableKind, Record<'required' | 'optional', ColumnField[]> & { hints: ColumnMapping }> = {
  payments: {
    required: ['invoice', 'amount'],
    optional: ['reference', 'payDate', 'gross', 'discount', 'deduction', 'reason', 'memo'],
    hints: FIELD_HINTS,
  },
  invoices: {
    required: ['invoice', 'amount', 'invoiceDate'],
    optional: ['dueDate', 'purchaseOrder', 'terms'],
    hints: INVOICE_HINTS,
  },
}
const DIRECTIONS = [
  { value: 'payee', label: 'Suppliers to pay', description: 'Money leaves your account.' },
  { value: 'customer', label: 'Customers to collect from', description: 'Money comes to your account.' },
  { value: 'invoices', label: 'Invoices to send', description: 'No money moves.' },
]
const NO_PREVIEW = 'The preview could not be brought up to date. Check that you are online, and choose again.'

const kindOf = (listing: Listing): TableKind => (listing === 'invoices' ? listing : 'payments')
const partyOf = (listing: Listing): ColumnField => (listing === 'invoices' ? 'customer' : listing)

function listingOf({ kind, mapping }: ColumnsPreview): Listing {
  return kind === 'invoices' ? kind : mapping.customer ? 'customer' : 'payee'
}

interface ColumnMapperProps {
  initial: ColumnsPreview
  preview: (choice: ColumnChoice) => Promise<ActionResult<ColumnsPreview>>
  save: (choice: ColumnChoice) => Promise<ActionResult>
}

export function ColumnMapper({ initial, preview, save }: ColumnMapperProps): ReactNode {
  const [shown, setShown] = useState(initial)
  const [headerAt, setHeaderAt] = useState(initial.headerAt)
  const [mapping, setMapping] = useState(initial.mapping)
  const [listing, setListing] = useState(listingOf(initial))
  const [kind, party] = [kindOf(listing), partyOf(listing)]
  const { required, optional: optionals, hints } = FIELDS[kind]
  const [error, setError] = useState<string>()
  const [isReading, startReading] = useTransition()
  const latest = useRef<ColumnChoice>(undefined)

  /** Without a mapping, the columns are recognized afresh. */
  function choose(choice: { headerAt: number; kind: TableKind; mapping?: ColumnMapping }): void {
    latest.current = choice
    setHeaderAt(choice.headerAt)
    setMapping(choice.mapping ?? {})
    startReading(async () => {
      const result = await preview(choice).catch(() => undefined)
      if (latest.current !== choice) return
      setError(result?.ok ? undefined : (result?.message ?? NO_PREVIEW))
      if (!result?.ok) return
      setShown(result.value)
      if (choice.mapping) return
      setMapping(result.value.mapping)
      setListing(listingOf(result.value))
    })
  }

  function turn(to: Listing): void {
    setListing(to)
    choose({
      headerAt,
      kind: kindOf(to),
      mapping: { ...mapping, [party]: undefined, [partyOf(to)]: mapping[party] },
    })
  }

  const columnFor = (field: ColumnField, optional = false): ReactNode => (
    <Field key={field} name={field} label={FIELD_LABELS[field]} hint={hints[field]} optional={optional}>
      <Select
        value={mapping[field] ?? ''}
        onChange={({ target }) =>
          choose({ headerAt, kind, mapping: { ...mapping, [field]: target.value || undefined } })
        }
      >
        <option value="">{optional ? 'Not in this file' : 'Choose a column'}</option>
        {shown.columns.map(({ header, example }) => (
          <option key={header} value={header}>
            {example ? `${header} (${example})` : header}
          </option>
        ))}
      </Select>
    </Field>
  )

  return (
    <ActionForm action={() => save({ headerAt, kind, mapping })} className="flex flex-col gap-6">
      <Card title="Which column is which?" description="Columns that you do not choose are left out.">
        <div className="flex flex-col gap-5">
          <div className="grid gap-4 lg:grid-cols-3">
            <Field name="headerAt" label="Row with the headers" hint="Rows above it are left out.">
              <Select
                value={headerAt}
                onChange={({ target }) => choose({ headerAt: Number(target.value), kind })}
              >
                {shown.topRows.map((label, index) => (
                  <option key={index} value={index}>
                    {label}
                  </option>
                ))}
              </Select>
            </Field>
            <div className="lg:col-span-2">
              <RadioCards
                key={shown.headerAt}
                name="direction"
                label="The file lists"
                options={DIRECTIONS}
                defaultValue={listing}
                onChange={(value) => turn(value as Listing)}
              />
            </div>
          </div>
          <div className="grid gap-4 border-t pt-5 sm:grid-cols-3">
            {[party, ...required].map((field) => columnFor(field))}
          </div>
          <div className="grid gap-4 border-t pt-5 sm:grid-cols-2 lg:grid-cols-4">
            {optionals.map((field) => columnFor(field, true))}
          </div>
        </div>
      </Card>
      {error && <Alert tone="danger">{error}</Alert>}
      <RowsPreview preview={shown} isStale={isReading} />
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <SubmitButton>Save and check the file</SubmitButton>
        <p className="text-sm text-muted">
          Nothing is {kind === 'invoices' ? 'loaded' : 'paid'} yet. Your company’s next files with these
          headers are read the same way.
        </p>
      </div>
    </ActionForm>
  )
}
