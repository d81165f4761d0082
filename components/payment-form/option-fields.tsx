'use client'

import type { ReactNode } from 'react'
import { Checkbox } from '@/components/ui/choices'
import { Field, FieldError, Input } from '@/components/ui/field'
import { formatTime, systemClock, toEastern } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import { formatCents } from '@/lib/core/money'
import { chosenTelephone, offeredSameDay } from './draft-options'
import type { DraftPayment, FieldErrors } from './draft-payment'

interface OptionFieldsProps {
  draft: DraftPayment
  errors: FieldErrors
  onChange: (change: Partial<DraftPayment>, field: keyof FieldErrors) => void
}

const SAME_DAY_ERROR_ID = 'same-day-error'

function callMadeNow(): DraftPayment['telephone'] {
  const { date, time } = toEastern(systemClock.now())
  return { givenBy: '', givenAt: `${date}T${time}` }
}

/** Telephone authorization and Same Day ACH, each only where it is possible. */
export function OptionFields({ draft, errors, onChange }: OptionFieldsProps): ReactNode {
  const call = chosenTelephone(draft)
  const sameDay = offeredSameDay(draft)
  return (
    <>
      {draft.partner?.telephone && (
        <Checkbox
          name="telephone"
          label="The customer authorized this by telephone"
          hint="They get a notice, and can stop it until it is filed."
          className="col-span-full"
          checked={call !== undefined}
          onChange={({ target }) =>
            onChange({ telephone: target.checked ? callMadeNow() : undefined }, 'telephone.givenAt')
          }
        />
      )}
      {call && (
        <>
          <Field
            name="telephone.givenBy"
            label="Authorized by"
            hint="The person at the customer."
            error={errors['telephone.givenBy']}
          >
            <Input
              value={call.givenBy}
              maxLength={LIMITS.nameChars}
              onChange={({ target }) =>
                onChange({ telephone: { ...call, givenBy: target.value } }, 'telephone.givenBy')
              }
            />
          </Field>
          <Field
            name="telephone.givenAt"
            label="Time of the call"
            hint="Eastern time."
            error={errors['telephone.givenAt']}
          >
            <Input
              type="datetime-local"
              value={call.givenAt}
              onChange={({ target }) =>
                onChange({ telephone: { ...call, givenAt: target.value } }, 'telephone.givenAt')
              }
            />
          </Field>
        </>
      )}
      {sameDay && (
        <div className="col-span-full">
          <Checkbox
            name="sameDay"
            label="Same Day ACH"
            hint={`The money moves today. Until ${formatTime(sameDay.lastWindow)}, for up to ${formatCents(sameDay.limitCents)}. The bank may charge for it.`}
            checked={draft.sameDay ?? false}
            aria-invalid={errors.sameDay ? true : undefined}
            aria-describedby={errors.sameDay && SAME_DAY_ERROR_ID}
            onChange={({ target }) => onChange({ sameDay: target.checked }, 'sameDay')}
          />
          <FieldError id={SAME_DAY_ERROR_ID}>{errors.sameDay}</FieldError>
        </div>
      )}
    </>
  )
}
