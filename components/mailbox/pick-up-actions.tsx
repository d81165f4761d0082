import { Check } from 'lucide-react'
import type { ReactNode } from 'react'
import { ActionForm } from '@/components/ui/action-form'
import type { ActionResult } from '@/components/ui/action-result'
import { Alert } from '@/components/ui/alert'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { SubmitButton } from '@/components/ui/submit-button'
import type { Context } from '@/lib/context'
import { can, type Actor } from '@/lib/identity/actor'
import { getItem } from '@/lib/mailbox/get-item'
import { listPickUps, type PickUp } from '@/lib/mailbox/list-pick-ups'
import type { MailboxItem } from '@/lib/mailbox/mailbox-item'
import { BankFileDownload } from './bank-file-download'
import { DownloadLinks } from './download-links'
import { formatChoices } from './format-choices'
import { formatLabel } from './item-words'

interface PickUpActionsProps {
  context: Context
  actor: Actor
  itemId: string
  /** The server actions of these names, from the mailbox's routes. */
  confirmPickUp: (itemId: string) => Promise<ActionResult<void>>
  readPickUps: (itemId: string) => Promise<ActionResult<PickUp[]>>
}

interface ConfirmProps {
  item: MailboxItem
  action: () => Promise<ActionResult<void>>
}

/** The buttons that download and confirm one item, as far as the actor's role allows. */
export async function PickUpActions({
  context,
  actor,
  itemId,
  confirmPickUp,
  readPickUps,
}: PickUpActionsProps): Promise<ReactNode> {
  const [item, pickUps] = await Promise.all([
    getItem(context, actor, itemId),
    listPickUps(context, actor, itemId),
  ])
  if (item.status === 'refused') {
    const href = `/mailbox/${item.id}/download?refused=true`
    return <DownloadLinks href={href} label="Download a copy for your records" pickUpCount={pickUps.length} />
  }
  const isBankFile = item.kind === 'bank_file'
  const isRemittance = item.kind === 'remittance'
  const Confirm = isBankFile ? ConfirmBankFile : ConfirmDocument
  return (
    <div className="flex flex-wrap items-center gap-2 print:hidden">
      {isBankFile ? (
        <BankFileDownload
          href={`/mailbox/${item.id}/download`}
          pickUpCount={pickUps.length}
          readPickUps={readPickUps.bind(null, item.id)}
        />
      ) : (
        <DownloadLinks
          href={`/mailbox/${item.id}/download`}
          label={isRemittance ? `Download ${formatLabel(item.format)}` : 'Download'}
          isPrimary={item.status === 'new'}
          formats={isRemittance ? formatChoices(actor) : undefined}
          pickUpCount={pickUps.length}
        />
      )}
      {item.status !== 'confirmed' && can(actor, 'pickUp') && (
        <Confirm item={item} action={confirmPickUp.bind(null, item.id)} />
      )}
    </div>
  )
}

function ConfirmDocument({ item, action }: ConfirmProps): ReactNode {
  return (
    <ActionForm action={action} success="Pick-up confirmed">
      <SubmitButton variant={item.status === 'new' ? 'secondary' : 'primary'}>
        <Check aria-hidden />
        Confirm pick-up
      </SubmitButton>
    </ActionForm>
  )
}

/** It asks first, because this tells every buyer and seller in the file that the money is on its way. */
function ConfirmBankFile({ item, action }: ConfirmProps): ReactNode {
  return (
    <ConfirmAction
      label={
        <>
          <Check aria-hidden />
          Confirm pick-up
        </>
      }
      variant={item.status === 'new' ? 'secondary' : 'primary'}
      title="Confirm that you have this file"
      description={`Every payment in ${item.name} becomes sent, and its buyer and seller see that. Only refusing the file undoes this.`}
      action={action}
      confirmLabel="Confirm"
      success="Pick-up confirmed"
    >
      {item.status === 'new' && <Alert tone="warning">Nobody has downloaded this file yet.</Alert>}
    </ConfirmAction>
  )
}
