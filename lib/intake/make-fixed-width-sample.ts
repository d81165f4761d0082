import { eq } from 'drizzle-orm'
import { organizations } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import { splitEdiId } from '@/lib/core/edi-id'
import type { BatchPayment } from '@/lib/formats/fixed-width/batch'
import { writeFixedWidth } from '@/lib/formats/fixed-width/write-fixed-width'
import { authorize, type Actor } from '@/lib/identity/actor'
import { counterpartyOf, loadRelationships } from './admission/relationships'

const SAMPLE: BatchPayment = {
  reference: 'SAMPLE-1',
  amountCents: 14_350,
  memo: 'A sample, which pays nothing',
  lines: [
    {
      kind: 'item',
      qualifier: 'IV',
      invoice: 'SAMPLE-1001',
      grossCents: 10_000,
      discountCents: 200,
      paidCents: 9800,
      adjustments: [],
    },
    {
      kind: 'item',
      qualifier: 'IV',
      invoice: 'SAMPLE-1002',
      grossCents: 6000,
      paidCents: 5550,
      adjustments: [{ amountCents: -450, reason: '04', memo: 'One case arrived crushed' }],
    },
    { kind: 'item', qualifier: 'CM', invoice: 'SAMPLE-CREDIT', paidCents: -1000, adjustments: [] },
  ],
}

/** A test batch from the actor's company to one of its partners, so that it can be uploaded just as it is. */
export async function makeFixedWidthSample(
  context: Context,
  actor: Actor,
): Promise<{ name: string; content: string[] }> {
  authorize(actor, 'submit', 'company')
  const [own] = await context.db
    .select({ ediId: organizations.ediId })
    .from(organizations)
    .where(eq(organizations.id, actor.organizationId))
  const active = (await loadRelationships(context, actor.organizationId)).filter(
    ({ status }) => status === 'active',
  )
  const relationship = active.find(({ senderSide }) => senderSide === 'buyer') ?? active[0]
  const partner = relationship && counterpartyOf(relationship)
  const records = writeFixedWidth(
    { sender: splitEdiId(own!.ediId), senderSide: relationship?.senderSide ?? 'buyer', isTest: true },
    [{ ...SAMPLE, partnerCode: partner?.code ?? undefined, partnerName: partner?.name ?? 'Your partner' }],
  )
  return { name: 'fixed-width-sample.txt', content: records.map((record) => `${record}\r\n`) }
}
