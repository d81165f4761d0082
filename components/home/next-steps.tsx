import { Circle, CircleCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import type { NextSteps as Progress } from '@/lib/home/load-next-steps'

interface Step {
  title: string
  text: string
  isDone: boolean
  link: { href: string; label: string }
}

const ACCOUNTS = '/settings/accounts'

function bankStep({ accounts, stalled }: Progress): Step {
  const link = { href: ACCOUNTS, label: 'See your accounts' }
  const account =
    stalled[0] ??
    accounts.find(({ standing }) => standing === 'accepted') ??
    accounts.find(({ bank }) => bank)
  if (!account?.bank) {
    const text =
      accounts.length > 0
        ? 'Your bank is not on this network. You can still pay by a debit that your supplier’s bank collects, and be paid by a credit from your customer’s bank.'
        : 'This is needed only if your own bank sends the entries: when you collect by debit, or pay by credit.'
    return { title: 'Be accepted by your bank', text, isDone: false, link }
  }
  const bank = account.bank.name
  if (account.standing === 'suspended') {
    const text =
      'It has suspended you as an Originator, and sends none of your entries until it restores you.'
    return { title: `Speak to ${bank}`, text, isDone: false, link }
  }
  if (account.standing === 'declined') {
    const text = `It has declined your account ending in ${account.lastFour}, so no payment can start from that account.`
    return { title: `Speak to ${bank}`, text, isDone: false, link }
  }
  if (account.standing === 'accepted') return { title: `Accepted by ${bank}`, text: '', isDone: true, link }
  const text =
    stalled.length > 0
      ? `Your agreement needs it to accept your account ending in ${account.lastFour} before a payment can start. It can see that you wait.`
      : 'It can see that you wait. You need its acceptance only to collect by debit or to pay by credit.'
  return { title: `Wait for ${bank}`, text, isDone: false, link }
}

function stepsOf(progress: Progress): Step[] {
  return [
    {
      title: 'Add a bank account',
      text: 'The one that you pay from, or are paid into. Partners see only its last four digits.',
      isDone: progress.accounts.length > 0,
      link: { href: ACCOUNTS, label: 'Add an account' },
    },
    {
      title: 'Agree terms with a partner',
      text: 'Invite a customer or a supplier by link. This is done once both of you have accepted. Links and proposals that still wait are under Partners.',
      isDone: progress.hasAgreed,
      link: { href: '/partners/new', label: 'Invite a partner' },
    },
    bankStep(progress),
  ]
}

export function NextSteps({ progress, canManage }: { progress: Progress; canManage: boolean }): ReactNode {
  const steps = stepsOf(progress)
  const next = steps.find(({ isDone }) => !isDone)
  return (
    <Card
      flush
      title="Before you can pay or be paid"
      description={!canManage && 'An admin of your company takes these steps.'}
    >
      <ol className="divide-y">
        {steps.map((step) => (
          <li key={step.title} className="flex flex-wrap items-center gap-x-3 gap-y-2 px-4 py-3.5 sm:px-5">
            <div className="flex min-w-0 flex-1 basis-64 gap-3">
              {step.isDone ? (
                <CircleCheck className="mt-0.5 size-5 shrink-0 text-success" aria-hidden />
              ) : (
                <Circle className="mt-0.5 size-5 shrink-0 text-muted" aria-hidden />
              )}
              <div className="min-w-0">
                <p className="font-medium">
                  <span className="sr-only">{step.isDone ? 'Done: ' : 'To do: '}</span>
                  {step.title}
                </p>
                {!step.isDone && <p className="text-sm text-muted">{step.text}</p>}
              </div>
            </div>
            {canManage && step === next && (
              <LinkButton variant="primary" size="sm" href={step.link.href}>
                {step.link.label}
              </LinkButton>
            )}
          </li>
        ))}
      </ol>
    </Card>
  )
}
