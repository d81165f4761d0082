'use client'

import { useState, type ReactNode } from 'react'
import { Field, Input } from '@/components/ui/field'
import {
  bankFileName,
  faultInFileName,
  FILE_NAME_PLACEHOLDERS,
  USUAL_FILE_NAME,
  type FileNameFacts,
} from '@/lib/origination/file-name'

export function FileNameField({
  saved,
  example,
}: {
  saved: string | null
  example: FileNameFacts
}): ReactNode {
  const [pattern, setPattern] = useState(saved ?? '')
  const fault = pattern ? faultInFileName(pattern) : undefined
  return (
    <Field
      name="fileNamePattern"
      label="File name"
      optional
      className="sm:col-span-2"
      error={fault}
      hint={
        <>
          {!fault && (
            <span className="block text-ink">
              For example:{' '}
              <output className="font-mono break-all">{bankFileName(pattern || null, example)}</output>
            </span>
          )}
          You can use {FILE_NAME_PLACEHOLDERS.join(', ')}. The date and the modifier keep names apart.
        </>
      }
    >
      <Input
        value={pattern}
        onChange={(event) => setPattern(event.target.value)}
        placeholder={USUAL_FILE_NAME}
        spellCheck={false}
        className="font-mono"
      />
    </Field>
  )
}
