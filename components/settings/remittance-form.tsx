'use client'

import { useRef, useState, type ReactNode } from 'react'
import { formatLabel } from '@/components/mailbox/item-words'
import { ActionForm } from '@/components/ui/action-form'
import type { ActionResult } from '@/components/ui/action-result'
import { Card } from '@/components/ui/card'
import { RadioCards } from '@/components/ui/choices'
import { Field, Input, Select } from '@/components/ui/field'
import { SubmitButton } from '@/components/ui/submit-button'
import {
  REMITTANCE_VERSIONS,
  type RemittanceSettings,
  type RemittanceVersion,
} from '@/lib/core/remittance-settings'
import { REMITTANCE_FORMATS, type RemittanceFormat } from '@/lib/core/vocabulary'
import type { Sample } from '@/lib/mailbox/sample-remittance'
import { ColumnChooser } from './column-chooser'
import { RemittanceSample } from './remittance-sample'

/** What each format is for, and which setting shapes it. */
const FORMATS: Record<RemittanceFormat, { use: string; setting?: keyof RemittanceSettings }> = {
  'x12-820': { use: 'For EDI software. It holds any payment.', setting: 'remittanceVersion' },
  'x12-823': { use: "For EDI software that reads a bank's lockbox report.", setting: 'lockboxNumber' },
  'bai-lockbox': { use: 'For the lockbox import of an accounting system.', setting: 'lockboxNumber' },
  bai2: { use: 'For software that reads bank statements.', setting: 'lockboxNumber' },
  csv: { use: 'A row for each invoice, with the columns you choose.', setting: 'remittanceColumns' },
  xlsx: { use: 'The same rows and columns, as a workbook.', setting: 'remittanceColumns' },
  json: { use: 'For your own programs, with every detail.' },
  pdf: { use: 'An advice to read, print or file.' },
}

interface RemittanceFormProps {
  saved: RemittanceSettings
  savedSample: Sample
  isBank: boolean
  /** Missing for a role that can only look. */
  save?: (settings: RemittanceSettings) => Promise<ActionResult<void>>
  showSample: (settings: RemittanceSettings) => Promise<ActionResult<Sample>>
}

export function RemittanceForm({
  saved,
  savedSample,
  isBank,
  save,
  showSample,
}: RemittanceFormProps): ReactNode {
  const [settings, setSettings] = useState(saved)
  const [shown, setShown] = useState({ settings: saved, sample: savedSample })
  const [problem, setProblem] = useState<string>()
  const latest = useRef(saved)
  const { setting } = FORMATS[settings.remittanceFormat]

  async function change(changes: Partial<RemittanceSettings>): Promise<void> {
    const wanted = (latest.current = { ...latest.current, ...changes })
    setSettings(wanted)
    const result = await showSample(wanted).catch(() => undefined)
    if (latest.current !== wanted) return
    if (result?.ok) setShown({ settings: wanted, sample: result.value })
    setProblem(
      result?.ok ? undefined : (result?.message ?? 'Remitbox did not answer, so this sample is out of date.'),
    )
  }

  const fields = (
    <>
      <RadioCards
        name="remittanceFormat"
        label="Format"
        defaultValue={saved.remittanceFormat}
        options={REMITTANCE_FORMATS.map((value) => ({
          value,
          label: formatLabel(value),
          description: FORMATS[value].use,
        }))}
        onChange={(format) => void change({ remittanceFormat: format as RemittanceFormat })}
      />
      {setting === 'remittanceVersion' && (
        <Field
          name="remittanceVersion"
          label="Version"
          hint="Keep 004010 unless your software asks for the other."
        >
          <Select
            value={settings.remittanceVersion}
            onChange={({ target }) => void change({ remittanceVersion: target.value as RemittanceVersion })}
          >
            {REMITTANCE_VERSIONS.map((version) => (
              <option key={version}>{version}</option>
            ))}
          </Select>
        </Field>
      )}
      {setting === 'lockboxNumber' && (
        <Field
          name="lockboxNumber"
          label="Lockbox number"
          hint="Up to seven digits: the number that your software expects."
        >
          <Input
            value={settings.lockboxNumber}
            inputMode="numeric"
            maxLength={7}
            onChange={({ target }) => void change({ lockboxNumber: target.value })}
          />
        </Field>
      )}
      {setting === 'remittanceColumns' && (
        <ColumnChooser
          columns={settings.remittanceColumns}
          onChange={(remittanceColumns) => void change({ remittanceColumns })}
        />
      )}
    </>
  )

  return (
    <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-2">
      <Card
        title="Your standing format"
        description={`${isBank ? 'Remittance that passes through you' : 'New remittance'} reaches your mailbox in this format. You can still download it in any other.`}
      >
        {save ? (
          <ActionForm action={() => save(settings)} success="Settings saved">
            {fields}
            <SubmitButton className="self-start">Save</SubmitButton>
          </ActionForm>
        ) : (
          <div className="flex flex-col gap-4">
            {fields}
            <p className="text-muted">Try any of these. Only an admin can save a change.</p>
          </div>
        )}
      </Card>
      <RemittanceSample {...shown} problem={problem} />
    </div>
  )
}
