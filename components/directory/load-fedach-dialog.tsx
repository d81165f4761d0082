'use client'

import { useState, type ReactNode } from 'react'
import { ActionForm } from '@/components/ui/action-form'
import type { ActionResult } from '@/components/ui/action-result'
import { Dialog, DialogFooter } from '@/components/ui/dialog'
import { Field, Input } from '@/components/ui/field'
import { hrefWith } from '@/components/ui/href'
import { ProblemList } from '@/components/ui/problem-list'
import { SubmitButton } from '@/components/ui/submit-button'
import type { Problem } from '@/lib/core/problems'

export function LoadFedAchDialog(): ReactNode {
  const [problems, setProblems] = useState<readonly Problem[]>([])

  async function load(data: FormData): Promise<ActionResult<unknown>> {
    const file = data.get('file') as File
    setProblems([])
    const path = hrefWith('/operator/directory/load', { name: file.name })
    const result = (await (await fetch(path, { method: 'POST', body: file })).json()) as ActionResult<unknown>
    if (result.ok || result.problems.length === 0) return result
    // The form would show these without their lines, so they get a list of their own.
    setProblems(result.problems)
    return { ok: false, message: 'Nothing was loaded, and the directory is as it was.', problems: [] }
  }

  return (
    <Dialog
      label="Load FedACH file"
      title="Load a FedACH directory"
      description="It replaces the one that was loaded before. The formats that you recorded stay."
      onOpenChange={() => setProblems([])}
    >
      <ActionForm action={load} success="Directory loaded">
        {problems.length > 0 && (
          <section
            aria-label="Problems"
            tabIndex={0}
            className="max-h-64 overflow-y-auto rounded-lg bg-sunken px-3 py-2.5"
          >
            <ProblemList problems={problems} />
          </section>
        )}
        <Field
          name="file"
          label="Directory file"
          hint="The fixed-width text file. A bank can get it from the Federal Reserve."
        >
          <Input
            type="file"
            required
            className="h-auto! py-1.5 file:mr-3 file:font-medium file:text-accent"
          />
        </Field>
        <DialogFooter>
          <SubmitButton>Load</SubmitButton>
        </DialogFooter>
      </ActionForm>
    </Dialog>
  )
}
