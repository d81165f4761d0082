import type { ReactNode } from 'react'
import { resendPrenoteAction } from '@/app/(portal)/partners/prenote-actions'
import { Alert } from '@/components/ui/alert'
import { ConfirmAction } from '@/components/ui/confirm-action'
import type { Tone } from '@/components/ui/tone'
import type { Context } from '@/lib/context'
import { formatDate } from '@/lib/core/dates'
import { nameReturn } from '@/lib/formats/nacha/name-return'
import type { Actor } from '@/lib/identity/actor'
import { describePrenote, type PrenoteStanding } from '@/lib/prenotes/describe-prenote'

function tell({ stage, lastFour, liveFrom, returnCode }: PrenoteStanding): {
  title: string
  text: string
  tone: Tone
} {
  const account = `the account ending ${lastFour}`
  const firstDay = liveFrom ? formatDate(liveFrom) : 'the third banking day after it settles'
  switch (stage) {
    case 'queued':
      return {
        tone: 'info',
        title: "A prenote waits for the bank's next file",
        text: `It tests ${account}, and moves no money. Payments can be entered now, and wait for it.`,
      }
    case 'filed':
      return {
        tone: 'info',
        title: 'A prenote is in a bank file',
        text: `It tests ${account}. The waiting period starts once the bank confirms the file.`,
      }
    case 'waiting':
      return {
        tone: 'info',
        title: 'A prenote has been sent',
        text: `It tests ${account}. Unless it is returned, money can move from ${firstDay}.`,
      }
    case 'passed':
      return {
        tone: 'success',
        title: 'The prenote was not returned',
        text: `Payments have been free to use ${account} since ${firstDay}.`,
      }
    case 'returned':
      return {
        tone: 'danger',
        title: `The prenote was returned: ${nameReturn(returnCode!)}`,
        text: `Payments keep waiting. Once the owner corrects ${account}, a new prenote follows by itself.`,
      }
  }
}

interface PrenoteNoticeProps {
  context: Context
  actor: Actor
  agreementId: string
}

/** How far the test of the Receiver's account has come, for an agreement that asks for one. */
export async function PrenoteNotice({ context, actor, agreementId }: PrenoteNoticeProps): Promise<ReactNode> {
  const prenote = await describePrenote(context, actor, agreementId)
  if (!prenote) return null
  const { title, text, tone } = tell(prenote)
  return (
    <Alert
      tone={tone}
      title={title}
      actions={
        prenote.canResend && (
          <ConfirmAction
            label="Send another"
            size="sm"
            title="Test the same account again?"
            description="Do this only if the account is right and its bank has removed the cause, such as a debit block."
            confirmLabel="Send another prenote"
            success="The prenote waits for the bank's next file"
            action={resendPrenoteAction.bind(null, agreementId)}
          />
        )
      }
    >
      {text}
    </Alert>
  )
}
