import { eq } from 'drizzle-orm'
import { payments } from '@/db/schema/payments'
import { processNextUpload } from '@/lib/intake/process-next-upload'
import { readKeyedReport } from '@/lib/returns/key-report'
import { loadOwnEntries } from '@/lib/returns/own-entries'
import type { Report } from '@/lib/returns/report'
import { retryPayment } from '@/lib/returns/retry-payment'
import { keyPayment } from '../acts'
import { clerkOf, type CompanyKey } from '../cast'
import { uploadReturnFile } from '../simulate-return'
import type { Moment, Stage } from '../stage'

interface Story {
  buyer: CompanyKey
  /** The day on which the answer comes, two days after the money moved. */
  day: number
  answer: { kind: 'return'; code: string } | { kind: 'change'; type: 'savings' }
  garbled?: Partial<Report>
  isRetried?: boolean
}

function tell({ buyer, day, answer, garbled, isRetried }: Story): Moment[] {
  let paymentId = ''
  async function pay(stage: Stage): Promise<void> {
    paymentId = await keyPayment(stage, buyer, stage.invent(buyer, 'nonesuch', 2, day - 2))
  }
  async function comeBack(stage: Stage): Promise<void> {
    const { context } = stage
    const bank = await stage.actor(clerkOf('pretend'))
    const [sent] = await loadOwnEntries(context, bank.organizationId, eq(payments.id, paymentId))
    const { report, entry } = await readKeyedReport(context, bank, { ...answer, entry: sent!.id })
    await uploadReturnFile(context, bank, { entry, report: { ...report, ...garbled } })
    while (await processNextUpload(context));
    if (!isRetried) return
    stage.wait(95)
    await retryPayment(context, await stage.actor(clerkOf('nonesuch')), paymentId)
  }
  return [
    { day: day - 3, time: '10:40', play: pay },
    { day, time: '06:15', play: comeBack },
  ]
}

const STORIES: Story[] = [
  { buyer: 'storybook', day: -9, answer: { kind: 'return', code: 'R09' }, isRetried: true },
  { buyer: 'daydream', day: -6, answer: { kind: 'change', type: 'savings' } },
  { buyer: 'storybook', day: -2, answer: { kind: 'return', code: 'R01' } },
  // The receiving bank keyed this one by hand, and lost both of the entry's names.
  {
    buyer: 'talltale',
    day: -1,
    answer: { kind: 'return', code: 'R08' },
    garbled: { identification: '', originalTraceNumber: '0'.repeat(15) },
  },
]

/** A retry that worked, a corrected account, a return that waits for the seller, and one that waits for the bank. */
export const returnsAndChanges: Moment[] = STORIES.flatMap(tell)
