'use client'

import { useId, type ReactNode } from 'react'
import { ActionForm, type FormAction } from '@/components/ui/action-form'
import { Button } from '@/components/ui/button'
import { Dialog, DialogFooter } from '@/components/ui/dialog'
import { Field, FieldError, Input, useFieldError } from '@/components/ui/field'
import { SubmitButton } from '@/components/ui/submit-button'
import { ACH_FORMATS, type AchFormat } from '@/lib/core/vocabulary'
import type { DirectoryBank } from '@/lib/directory/list-directory'
import { FORMAT_HINTS } from './directory-words'

/** One group with one error, which separate `Checkbox`es of the same name would each repeat. */
function FormatChoices({ chosen }: { chosen: readonly AchFormat[] }): ReactNode {
  const errorId = useId()
  const error = useFieldError('formats')
  return (
    <fieldset className="space-y-2" aria-describedby={error && errorId}>
      <legend className="text-sm font-medium">It receives</legend>
      {ACH_FORMATS.map((format) => (
        <label key={format} className="flex min-h-6 cursor-pointer items-center gap-2.5">
          <input
            type="checkbox"
            name="formats"
            value={format}
            defaultChecked={chosen.includes(format)}
            className="size-4 shrink-0 accent-accent"
          />
          <span className="w-11 shrink-0 font-medium">{format}</span>
          <span className="text-sm text-muted">{FORMAT_HINTS[format]}</span>
        </label>
      ))}
      <FieldError id={errorId}>{error}</FieldError>
    </fieldset>
  )
}

/** Edits one bank's record, or with no bank, starts one. */
export function BankRecordDialog({
  bank,
  save,
}: {
  bank?: DirectoryBank
  save: FormAction<void>
}): ReactNode {
  const name = bank?.name ?? bank?.routingNumber
  return (
    <Dialog
      label={
        bank ? (
          <>
            Edit<span className="sr-only"> {name}</span>
          </>
        ) : (
          'Record a bank'
        )
      }
      variant={bank ? 'ghost' : 'primary'}
      size={bank ? 'sm' : 'md'}
      title={name ?? 'Record a bank'}
      description="Tick what the bank has told you that it passes on to its customers. It applies from the next cutoff."
    >
      <ActionForm action={save} success="Directory saved">
        <Field name="routingNumber" label="Routing number">
          <Input
            defaultValue={bank?.routingNumber}
            readOnly={Boolean(bank)}
            inputMode="numeric"
            autoComplete="off"
            required
          />
        </Field>
        <Field
          name="name"
          label="Name"
          optional
          hint="Left empty, the name in the FedACH directory is shown."
        >
          <Input defaultValue={bank?.recordedName ?? ''} autoComplete="off" />
        </Field>
        <FormatChoices chosen={bank?.formats ?? ['CCD', 'CCD+']} />
        <DialogFooter>
          {/* Save comes first, so that it is what the Enter key presses. */}
          <SubmitButton>Save</SubmitButton>
          {bank?.source === 'operator' && (
            <Button type="submit" name="forget" value="yes" variant="ghost" className="order-first mr-auto">
              Remove record
            </Button>
          )}
        </DialogFooter>
      </ActionForm>
    </Dialog>
  )
}
