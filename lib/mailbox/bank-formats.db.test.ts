import { expect, test } from 'vitest'
import { inspectFile } from '@/lib/inspection/inspect-file'
import { createNetwork } from '@/test/network'
import { interchange, order820 } from '@/test/orders-820'

const { actors, file, upload, mail } = await createNetwork((network) => {
  network.organizations.find(({ key }) => key === 'mill').remittanceFormat = 'bai2'
  network.organizations.find(({ key }) => key === 'dairy').remittanceFormat = 'bai-lockbox'
})

test("a seller's standing bank format holds its payment, and never the buyer's account", async () => {
  await upload(
    actors.bakery,
    interchange('bakery', 'mill', [
      order820('bakery', 'mill', 'FLOUR-1', { F1: 1000, F2: 250 }),
      order820('bakery', 'dairy', 'MILK-1', { M1: 700 }),
    ]),
  )
  const buyersAccount = file.organizations.find(({ key }) => key === 'bakery').account.number
  for (const [seller, format, reference, amountCents] of [
    [actors.mill, 'bai2', 'FLOUR-1', 1250],
    [actors.dairy, 'bai-lockbox', 'MILK-1', 700],
  ]) {
    const [{ text }] = await mail(seller, 'remittance')
    expect(text).not.toContain(buyersAccount)
    expect(await inspectFile([Buffer.from(text)])).toMatchObject({
      format,
      problems: [],
      documents: [{ reference, amountCents }],
    })
  }
})
