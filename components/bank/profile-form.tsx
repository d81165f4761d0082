import type { ReactNode } from 'react'
import { ActionForm, type FormAction } from '@/components/ui/action-form'
import { Alert } from '@/components/ui/alert'
import { Card } from '@/components/ui/card'
import { Checkbox } from '@/components/ui/choices'
import { Field, Input, Select } from '@/components/ui/field'
import { SubmitButton } from '@/components/ui/submit-button'
import { formatTime, type EasternTime, type IsoDate } from '@/lib/core/dates'
import { LAST_SAME_DAY_DEADLINE } from '@/lib/core/same-day'
import type { AchFormat, DebitListFormat, LineEnding } from '@/lib/core/vocabulary'
import type { FullBankProfile } from '@/lib/partners/get-bank-profile'
import { FileNameField } from './file-name-field'
import { TimesField } from './times-field'

const FORMAT_HINTS: Record<AchFormat, string> = {
  CCD: 'The payment alone.',
  'CCD+': 'With one line of remittance.',
  CTX: 'With a whole X12 820.',
}
const LINE_ENDING_LABELS: Record<LineEnding, string> = {
  lf: 'Line feed (Unix)',
  crlf: 'Carriage return and line feed (Windows)',
  none: 'None: records run on',
}
const DEBIT_LIST_LABELS: Record<DebitListFormat | '', string> = {
  '': 'Do not send it',
  'x12-828': 'X12 828',
  csv: 'CSV',
}
const HEADER_FIELDS = [
  ['immediateDestination', 'Immediate destination'],
  ['immediateOrigin', 'Immediate origin'],
] as const

function options(labels: Record<string, string>): ReactNode {
  return Object.entries(labels).map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ))
}

interface ProfileFormProps {
  profile: FullBankProfile
  now: { date: IsoDate; time: EasternTime }
  action: FormAction<void>
  canManage: boolean
}

export function ProfileForm({ profile, now, action, canManage }: ProfileFormProps): ReactNode {
  const { routingNumber } = profile
  return (
    <ActionForm action={action} success="Profile saved">
      {!canManage && <Alert>An admin can change these.</Alert>}
      <fieldset disabled={!canManage} className="flex min-w-0 flex-col gap-6">
        <Card
          title="When files are made"
          description="Eastern time, on banking days. A new time first runs when it next comes round."
        >
          <div className="grid gap-6 sm:grid-cols-2">
            <TimesField
              name="cutoffs"
              noun="cutoff"
              label="Cutoffs"
              hint="Each makes a file of what is due on the next banking day."
              none="Files are made on request only."
              defaultValue={profile.cutoffs}
            />
            <TimesField
              name="sameDayWindows"
              noun="window"
              label="Same Day windows"
              hint={`Leave yourself time to reach the Federal Reserve, whose last deadline is ${formatTime(LAST_SAME_DAY_DEADLINE)}.`}
              none="Same Day ACH is not offered."
              defaultValue={profile.sameDayWindows}
            />
          </div>
        </Card>
        <Card title="How files are written" description="A change applies from the next file.">
          <div className="grid gap-4 sm:grid-cols-2">
            {HEADER_FIELDS.map(([name, label]) => (
              <Field
                key={name}
                name={name}
                label={label}
                optional
                hint={`Exactly ten characters, spaces included. Left empty, it is a space and ${routingNumber}.`}
              >
                <Input
                  defaultValue={profile[name] ?? ''}
                  spellCheck={false}
                  autoComplete="off"
                  className="font-mono"
                />
              </Field>
            ))}
            <FileNameField
              saved={profile.fileNamePattern}
              example={{ ...now, routingNumber, modifier: 'A' }}
            />
            <Field name="lineEnding" label="Line endings">
              <Select defaultValue={profile.lineEnding}>{options(LINE_ENDING_LABELS)}</Select>
            </Field>
            <Checkbox
              name="wantsBalancedFiles"
              label="Balanced files"
              hint="Each batch ends with an offset entry to the Originator's account. Leave this off if your system posts the offset."
              defaultChecked={profile.wantsBalancedFiles}
              className="sm:col-span-2"
            />
          </div>
        </Card>
        <Card title="What you handle">
          <div className="grid gap-6 sm:grid-cols-2">
            <fieldset className="min-w-0 space-y-2">
              <legend className="text-sm font-medium">Formats that you originate and receive</legend>
              {Object.entries(FORMAT_HINTS).map(([format, hint]) => (
                <Checkbox
                  key={format}
                  name="formats"
                  value={format}
                  label={format}
                  hint={hint}
                  defaultChecked={profile.formats.some((own) => own === format)}
                />
              ))}
            </fieldset>
            <Field
              name="debitListFormat"
              label="Authorized-debit list"
              hint="The debits that your customers authorized, so that you can open their debit blocks for just those."
            >
              <Select defaultValue={profile.debitListFormat ?? ''}>{options(DEBIT_LIST_LABELS)}</Select>
            </Field>
          </div>
        </Card>
      </fieldset>
      {canManage && <SubmitButton className="self-start">Save</SubmitButton>}
    </ActionForm>
  )
}
