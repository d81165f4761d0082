import { confirmItem } from '@/lib/mailbox/confirm-item'
import { downloadItem } from '@/lib/mailbox/download-item'
import { listItems } from '@/lib/mailbox/list-items'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { settlePayments } from '@/lib/origination/settle-payments'
import { deliverPostingFiles } from '@/lib/posting-files/deliver-posting-files'
import { clerkOf, type OrganizationKey } from '../cast'
import { everyDays, type Moment, type Stage } from '../stage'

async function emptyMailbox(stage: Stage, organization: OrganizationKey): Promise<void> {
  const clerk = await stage.actor(clerkOf(organization))
  const { data } = await listItems(stage.context, clerk, { status: 'new' })
  for (const { id } of data) {
    await downloadItem(stage.context, clerk, { id })
    stage.wait(1)
    await confirmItem(stage.context, clerk, id)
  }
}

async function makeAndSendFile(stage: Stage): Promise<void> {
  await runCutoff(stage.context, await stage.actor(clerkOf('pretend')))
  stage.wait(4)
  await emptyMailbox(stage, 'pretend')
}

/** What happens every banking day. Only the mailboxes that a visitor can open are worked. */
export const dailyRoutine: Moment[] = everyDays(1).flatMap((day): Moment[] => [
  { day, time: '00:05', play: ({ context }) => settlePayments(context) },
  {
    day,
    time: '00:05',
    play: ({ context }) =>
      deliverPostingFiles(context, (error) => {
        throw error
      }),
  },
  { day, time: '08:35', play: (stage) => emptyMailbox(stage, 'nonesuch') },
  { day, time: '08:50', play: (stage) => emptyMailbox(stage, 'makebelieve') },
  { day, time: '16:00', play: makeAndSendFile },
])
