import { expect, it } from 'vitest'
import { refuseFile } from '@/lib/origination/refuse-file'
import { provisionNetwork } from '@/lib/partners/provision-network'
import { reversePayment } from '@/lib/reversals/reverse-payment'
import { fileAndConfirm, fileNow } from '@/test/bank-files'
import { createNetwork } from '@/test/network'
import { keyReport } from './key-report'

const net = await createNetwork()
const { context } = net
const { summit, mill, bakery } = net.actors

const correct = (entry, number) =>
  keyReport(context, summit, { kind: 'change', entry: entry.identification, number })
const nextAccounts = async () => (await fileNow(context, summit)).entries.map((one) => one.accountNumber)

async function send(reference) {
  const { id } = await net.pay(bakery, 'MILL-1', reference, { [reference]: 500 })
  const { entries, files } = await fileAndConfirm(context, summit)
  return { id, entry: entries[0], item: files[0].item }
}

it('a payment whose file is refused takes a correction that came while it was filed', async () => {
  const [sent, refused] = [await send('SENT'), await send('REFUSED')]
  await correct(sent.entry, '4400110022')
  await refuseFile(context, summit, refused.item.id, { reason: 'Lost', neverReachedNetwork: true })
  expect(await nextAccounts()).toEqual(['4400110022'])
})

it('a reversal follows each correction by the bank, and no other change of the account', async () => {
  const wrong = await send('WRONG')
  await correct(wrong.entry, '4400110033')
  await correct((await send('LATER')).entry, '4400110044')
  net.file.organizations.find(({ key }) => key === 'bakery').account.number = '4400110055'
  await provisionNetwork(context, net.file)
  await reversePayment(context, mill, wrong.id, { ground: 'duplicate' })
  expect(await nextAccounts()).toEqual(['4400110044'])
})
