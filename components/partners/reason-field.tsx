import type { ReactNode } from 'react'
import { Field, Input } from '@/components/ui/field'
import { LIMITS } from '@/lib/core/limits'

export function ReasonField(): ReactNode {
  return (
    <Field name="reason" label="Reason" optional hint="Your partner can read it.">
      <Input maxLength={LIMITS.agreementReasonChars} autoComplete="off" />
    </Field>
  )
}
