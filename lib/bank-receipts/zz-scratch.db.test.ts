import { expect, test } from 'vitest'
import { addOwnAccount } from '@/lib/partners/add-own-account'
import { incoming, incomingFile } from '@/test/bank-receipts'
import { createNetwork } from '@/test/network'
import { ROUTING } from '@/test/network-file'
const n = await createNetwork()
test('later account', async () => {
  await addOwnAccount(n.context, n.actors.dairy, {
    routingNumber: ROUTING.summit,
    number: '5566778899',
    numberAgain: '5566778899',
  })
  const up = await n.upload(
    n.actors.summit,
    await incomingFile([incoming(12345, undefined, { accountNumber: '5566778899', name: 'A STRANGER' })]),
  )
  console.log(
    'SCRATCH',
    up.accepted,
    up.rejected,
    (await n.mail(n.actors.dairy, 'remittance')).map((i) => i.title),
  )
})
