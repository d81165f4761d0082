'use client'

import { Download } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { ActionForm, type FormAction } from '@/components/ui/action-form'
import type { ActionResult } from '@/components/ui/action-result'
import { Button, LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Field, Input } from '@/components/ui/field'
import { ProblemList } from '@/components/ui/problem-list'
import { LIMITS } from '@/lib/core/limits'
import { errorAt, type Problem } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'
import type { CurrentAccount } from '@/lib/partners/load-accounts'
import { OfferFields } from './offer-fields'

export interface InvitedMany {
  newCount: number
  knownCount: number
  linksCsv: string
}

interface InviteManyFormProps {
  accounts: readonly CurrentAccount[]
  action: FormAction<InvitedMany>
}

function refusal(message: string): ActionResult<never> {
  return { ok: false, message, problems: [errorAt('file', 'file_refused', message)] }
}

function saveLinks(csv: string): void {
  // The mark tells Excel and Word that accented names are UTF-8.
  const href = URL.createObjectURL(new Blob(['\ufeff', csv], { type: 'text/csv' }))
  Object.assign(document.createElement('a'), { href, download: 'invitation-links.csv' }).click()
  URL.revokeObjectURL(href)
}

export function InviteManyForm({ accounts, action }: InviteManyFormProps): ReactNode {
  const [invited, setInvited] = useState<InvitedMany>()
  const [rowProblems, setRowProblems] = useState<Problem[]>([])

  async function send(data: FormData): Promise<ActionResult<InvitedMany>> {
    setRowProblems([])
    const file = data.get('file') as File
    // A much larger one would be cut off on its way, with no useful answer.
    if (file.size > LIMITS.partnerFileBytes) {
      return refusal(
        `The file is over ${LIMITS.partnerFileBytes / 1024} KB. Remove other columns, or split it.`,
      )
    }
    const result = await action(data)
    const inRows = result.ok ? [] : result.problems.filter(({ location }) => location.startsWith('row '))
    if (inRows.length === 0) return result
    setRowProblems(inRows)
    return refusal('Nobody was invited. Correct the rows below, and choose the file again.')
  }

  if (invited) {
    const known = invited.knownCount > 0 ? ` ${countOf(invited.knownCount, 'partner')} already had one.` : ''
    return (
      <Card
        title={`${countOf(invited.newCount, 'invitation')} made`}
        description={`Send the links with a mail merge. Each works once, for ${LIMITS.partnerInvitationDays} days.${known}`}
      >
        <div className="flex flex-wrap gap-2">
          <Button variant="primary" onClick={() => saveLinks(invited.linksCsv)}>
            <Download aria-hidden />
            Download the links
          </Button>
          <LinkButton href="/partners/invitations">See all invitations</LinkButton>
        </div>
      </Card>
    )
  }
  return (
    <ActionForm
      action={send}
      success="The links are ready"
      onSuccess={setInvited}
      className="flex flex-col gap-6"
    >
      <OfferFields isForMany accounts={accounts} submitLabel="Make the links">
        <Field
          name="file"
          label="CSV file"
          hint={
            <>
              One partner a row. Only the Company column is needed.{' '}
              <a className="link" href="/partners/new/template" download>
                Download the template
              </a>
            </>
          }
        >
          <Input
            type="file"
            accept=".csv,.tsv,.txt"
            required
            className="py-1.5 file:mr-3 file:font-medium file:text-accent"
          />
        </Field>
        {rowProblems.length > 0 && <ProblemList problems={rowProblems} />}
      </OfferFields>
    </ActionForm>
  )
}
