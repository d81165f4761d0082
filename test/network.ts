import type { Actor } from '@/lib/identity/actor'
import { getUpload } from '@/lib/intake/get-upload'
import { processNextUpload } from '@/lib/intake/process-next-upload'
import { receiveUpload } from '@/lib/intake/receive-upload'
import { submitPayment } from '@/lib/intake/submit-payment'
import { downloadItem } from '@/lib/mailbox/download-item'
import { listItems } from '@/lib/mailbox/list-items'
import { provisionNetwork } from '@/lib/partners/provision-network'
import { getPayment } from '@/lib/payments/get-payment'
import { listPayments } from '@/lib/payments/list-payments'
import { createTestContext } from './database'
import { networkFile } from './network-file'

export async function textOf(content) {
  const pieces = []
  for await (const piece of content) pieces.push(Buffer.from(piece))
  return Buffer.concat(pieces).toString()
}

/** A payment's input, from its invoices and their cents. */
export function paymentOf(counterparty, reference, lines: Record<string, number>, more = {}) {
  return {
    counterparty,
    reference,
    amountCents: Object.values(lines).reduce((total, cents) => total + cents, 0),
    lines: Object.entries(lines).map(([invoice, paidCents]) => ({ invoice, paidCents })),
    ...more,
  }
}

/** A provisioned network on its own database, with an admin for each organization. `change` edits the file first. */
export async function createNetwork(change = (file) => void file) {
  const database = await createTestContext()
  const { context } = database
  const file = networkFile()
  change(file)
  const { organizations } = await provisionNetwork(context, file)
  const actors: Record<string, Actor> = Object.fromEntries(
    file.organizations.map(({ key, kind, name }) => [
      key,
      {
        kind: 'user',
        id: `usr_${key}`,
        name: `${name} admin`,
        organizationId: organizations[key].id,
        organizationKind: kind,
        role: 'admin',
      },
    ]),
  )

  async function work() {
    while (await processNextUpload(context));
  }

  return {
    ...database,
    file,
    actors,
    work,

    async pay(actor, ...input: Parameters<typeof paymentOf>) {
      const { paymentId } = await submitPayment(context, actor, paymentOf(...input), { channel: 'api' })
      return getPayment(context, actor, paymentId)
    },

    async upload(actor, content, { draft = false } = {}) {
      const { id } = await receiveUpload(context, actor, {
        name: 'run.edi',
        content: [content],
        channel: 'api',
        draft,
      })
      await work()
      return getUpload(context, actor, id)
    },

    async payment(actor, reference) {
      return (await listPayments(context, actor, { reference })).data[0]
    },

    /** Downloads the matching items, newest first. */
    async mail(actor, kind, format?) {
      const { data } = await listItems(context, actor, { kind, limit: 500 })
      const items = data.filter((item) => !format || item.format === format)
      return Promise.all(
        items.map(async (item) => ({
          ...item,
          text: await textOf((await downloadItem(context, actor, item)).content),
        })),
      )
    },
  }
}
