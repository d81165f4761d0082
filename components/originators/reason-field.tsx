import type { ReactNode } from 'react'
import { Field, Textarea } from '@/components/ui/field'

export function ReasonField(): ReactNode {
  return (
    <Field name="reason" label="Reason" hint="The company will read this.">
      <Textarea required />
    </Field>
  )
}
