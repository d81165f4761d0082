import type { ReactNode } from 'react'
import { Field, Input } from '@/components/ui/field'
import { LIMITS } from '@/lib/core/limits'
import type { Side } from '@/lib/core/payment-order'
import { PARTNER_WORDS } from '@/lib/core/terms'

export function CodeField({ side, defaultValue }: { side: Side; defaultValue?: string | null }): ReactNode {
  return (
    <Field
      name="code"
      label={`Your ${PARTNER_WORDS[side].code} for them`}
      optional
      hint="As in your accounting system, so that your files can name them."
    >
      <Input defaultValue={defaultValue ?? ''} maxLength={LIMITS.partnerCodeChars} autoComplete="off" />
    </Field>
  )
}
