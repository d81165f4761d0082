import { eq } from 'drizzle-orm'
import { expect, it } from 'vitest'
import { accounts, accountVersions } from '@/db/schema/partners'
import { reversePayment } from '@/lib/reversals/reverse-payment'
import { fileAndConfirm, fileNow } from '@/test/bank-files'
import { createNetwork } from '@/test/network'

const net = await createNetwork((file) => void (file.agreements[3].requiresPrenote = true))
const { context } = net
const { summit, mill, bakery, kiosk } = net.actors

/** A context in which this party's accounts will not decrypt. */
async function withoutAccountsOf({ organizationId }) {
  const rows = await context.db
    .select({ id: accountVersions.id })
    .from(accountVersions)
    .innerJoin(accounts, eq(accounts.id, accountVersions.accountId))
    .where(eq(accounts.partyId, organizationId))
  const vault = Object.create(context.vault)
  vault.open = (sealed, id) => {
    if (rows.some((row) => row.id === id)) throw new Error('No such key')
    return context.vault.open(sealed, id)
  }
  return { ...context, vault }
}

async function expectOneAlert(broken, pattern) {
  for (let time = 0; time < 2; time++) expect((await fileNow(broken, summit)).rows).toEqual([])
  for (const party of [summit, mill]) {
    const alerts = (await net.mail(party, 'notice')).filter(({ title }) => pattern.test(title))
    expect(alerts).toMatchObject([{ text: expect.stringContaining('decrypted') }])
  }
}

it('tells the bank and the Originator once of a prenote that cannot be written, and files it later', async () => {
  await expectOneAlert(await withoutAccountsOf(kiosk), /^The prenote to .* was left out/)
  expect((await fileNow(context, summit)).rows).toEqual([['PRENOTE', '28', 0]])
})

it('does the same for a reversal', async () => {
  const { id } = await net.pay(bakery, 'MILL-1', 'UNDO', { U1: 300 })
  await fileAndConfirm(context, summit)
  await reversePayment(context, mill, id, { ground: 'duplicate' })
  await expectOneAlert(await withoutAccountsOf(bakery), /^The reversal of payment UNDO was left out/)
  expect((await fileNow(context, summit)).rows).toEqual([['REVERSAL', '22', 300]])
})
