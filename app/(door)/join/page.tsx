import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { ClosedDoor, Door } from '@/components/identity/door'
import { PersonFields } from '@/components/identity/person-fields'
import { ROLE_WORDS } from '@/components/settings/role-words'
import { ActionForm } from '@/components/ui/action-form'
import { SubmitButton } from '@/components/ui/submit-button'
import { findInvitation } from '@/lib/identity/find-invitation'
import { webContext } from '@/lib/runtime/web-context'
import { joinAction } from '../actions'

export const metadata: Metadata = { title: 'Join' }

export default async function JoinPage({ searchParams }: { searchParams: SearchParams }): Promise<ReactNode> {
  const { token = '' } = await readQuery(searchParams)
  const invitation = await findInvitation(webContext(), token)
  if (!invitation) return <ClosedDoor remedy="Ask whoever sent it for a new one." />

  const { organizationName, inviterName, email, role } = invitation
  return (
    <Door
      title={`Join ${organizationName}`}
      description={`${inviterName} invites you to take the ${role} role. ${ROLE_WORDS[role].description}`}
    >
      <ActionForm action={joinAction}>
        <input type="hidden" name="token" value={token} />
        <PersonFields email={email} />
        <SubmitButton className="mt-1">Join and sign in</SubmitButton>
      </ActionForm>
    </Door>
  )
}
