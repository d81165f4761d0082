import type { ReactNode } from 'react'
import { Button } from '@/components/ui/button'
import { Field, Input } from '@/components/ui/field'

/** Puts what was typed in the page's own address, as `entry`. */
export function EntrySearch({ sought, error }: { sought?: string; error?: string }): ReactNode {
  return (
    <form className="flex max-w-sm flex-col items-start gap-2 *:first:w-full">
      <Field name="entry" label="Original trace number or entry ID" error={error}>
        <Input required defaultValue={sought} autoComplete="off" />
      </Field>
      <Button type="submit" size="sm">
        Find the entry
      </Button>
    </form>
  )
}
