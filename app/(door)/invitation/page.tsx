import type { Metadata } from 'next'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { currentViewer } from '@/app/_lib/session'
import { ClosedDoor } from '@/components/identity/door'
import { PersonFields } from '@/components/identity/person-fields'
import { AccountFields } from '@/components/partners/account-fields'
import { CodeField } from '@/components/partners/code-field'
import { Consent } from '@/components/partners/consent'
import { OwnAccountField } from '@/components/partners/own-account-field'
import { TermsExplained } from '@/components/partners/terms-explained'
import { ActionForm } from '@/components/ui/action-form'
import { Alert } from '@/components/ui/alert'
import { Field, Input } from '@/components/ui/field'
import { hrefWith } from '@/components/ui/href'
import { SubmitButton } from '@/components/ui/submit-button'
import { otherSide } from '@/lib/core/mechanisms'
import type { Viewer } from '@/lib/identity/viewer'
import { findOffer, type Offer } from '@/lib/partners/invitations/find-offer'
import { loadAccounts } from '@/lib/partners/load-accounts'
import { webContext } from '@/lib/runtime/web-context'
import { acceptOfferAction, joinByOfferAction } from './actions'

export const metadata: Metadata = { title: 'Invitation', referrer: 'same-origin' }

const PATH = '/invitation'

export default async function InvitationPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { token = '', company } = await readQuery(searchParams)
  const offer = await findOffer(webContext(), token)
  if (!offer) return <ClosedDoor remedy="Ask the company that sent it for a new one." />
  const { inviterName, name, side, acceptance, terms } = offer
  const names = side === 'buyer' ? { buyer: inviterName, seller: name } : { buyer: name, seller: inviterName }

  return (
    <section className="card w-full max-w-5xl overflow-clip">
      <div className="airmail h-1" />
      <div className="grid grid-cols-1 gap-8 p-6 sm:p-8 lg:grid-cols-2 lg:gap-12">
        <div className="flex flex-col gap-4">
          <h1 className="text-2xl font-semibold tracking-tight">
            {inviterName} {side === 'buyer' ? 'wants to pay you' : 'invites you to pay'} through Remitbox
          </h1>
          <p className="text-muted">
            {acceptance.name} invited {name}. Payments go from bank to bank, with a list of the invoices that
            they cover. Remitbox never holds the money.
          </p>
          <TermsExplained terms={terms} names={names} />
          <p className="text-sm text-muted">
            Not expecting this? Call {inviterName} on a number that you already have before you enter an
            account.
          </p>
        </div>
        <Answer offer={offer} token={token} viewer={await currentViewer()} companyId={company} />
      </div>
    </section>
  )
}

interface AnswerProps {
  offer: Offer
  token: string
  viewer: Viewer | undefined
  /** Which of the viewer's companies answers. Any other value asks for a new company. */
  companyId: string | undefined
}

async function Answer({ offer, token, viewer, companyId }: AnswerProps): Promise<ReactNode> {
  if (viewer?.memberships.some(({ id }) => id === offer.inviterId)) {
    return (
      <Alert title="This is your own company’s invitation" className="self-start">
        Send the link to {offer.name}. They enter their own account and accept, and you cannot do it for them.
      </Alert>
    )
  }
  const side = otherSide(offer.side)
  const companies =
    viewer?.memberships.filter(({ kind, role }) => kind === 'company' && role === 'admin') ?? []
  const chosen = companyId
    ? companies.find(({ id }) => id === companyId)
    : (companies.find(({ id }) => id === viewer?.organization?.id) ?? companies[0])
  const choices = [...companies, { id: 'new', name: 'a new company' }].filter(
    ({ id }) => id !== (chosen?.id ?? 'new'),
  )

  return (
    <ActionForm
      key={chosen?.id}
      action={chosen ? acceptOfferAction.bind(null, chosen.id) : joinByOfferAction}
    >
      <input type="hidden" name="token" value={token} />
      <div>
        <h2 className="text-lg font-semibold">{chosen ? `Accept for ${chosen.name}` : 'Your company'}</h2>
        <p className="flex flex-wrap gap-x-3 text-sm text-muted">
          {!viewer && (
            <Link className="link" href={hrefWith('/sign-in', { next: hrefWith(PATH, { token }) })}>
              Is your company already here? Sign in to accept
            </Link>
          )}
          {viewer &&
            companies.length === 0 &&
            'If your company is already here, pass this link to one of its admins.'}
          {choices.map(({ id, name }) => (
            <Link key={id} className="link" href={hrefWith(PATH, { token, company: id })}>
              Accept for {name} instead
            </Link>
          ))}
        </p>
      </div>
      {chosen ? (
        <>
          <OwnAccountField accounts={await loadAccounts(webContext(), chosen.id)} />
          <CodeField side={side} />
        </>
      ) : (
        <>
          <Field name="company" label="Company name">
            <Input defaultValue={offer.name} autoComplete="organization" required />
          </Field>
          <PersonFields />
          <div className="mt-2">
            <h2 className="text-lg font-semibold">
              The account {side === 'buyer' ? 'that you pay from' : 'to pay you into'}
            </h2>
            <p className="text-sm text-muted">{offer.inviterName} sees only its last four digits.</p>
          </div>
          <AccountFields />
        </>
      )}
      <Consent mechanism={offer.terms.mechanism} side={side} partner={offer.inviterName} />
      <SubmitButton>{chosen ? 'Accept' : 'Join and accept'}</SubmitButton>
    </ActionForm>
  )
}
