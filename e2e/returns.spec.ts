import { entriesIn, returnFile } from '@/test/returns'
import { pickUpBankFile } from './steps/bank'
import { keyIn, openPayment, startPayment, submitPayment } from './steps/buyer'
import { test } from './steps/network-test'
import { confirm, expectAccessible, expectStatus, visit } from './steps/pages'
import { expect } from './support/fixtures'

test('a bank uploads a return, the buyer is told, and the seller retries', async ({ signIn }) => {
  const [buyer, seller, bank] = await Promise.all([signIn('bakery'), signIn('mill'), signIn('summit')])
  const fileEntry = async () =>
    (await entriesIn(await pickUpBankFile(bank))).find(({ amountCents }) => amountCents === 61_937)

  await startPayment(buyer, 'mill-1', 'BOUNCE-1')
  await keyIn(buyer, 'B-1', '619.37')
  await submitPayment(buyer)
  await expect(buyer.locator('main a[href^="/payments/pay_"]').first()).toBeVisible()
  const entry = await fileEntry()

  await test.step('the bank previews the file and applies it', async () => {
    await visit(bank, '/bank-uploads')
    const buffer = Buffer.from(returnFile([entry, 'R01']))
    await bank.locator('input[type=file]').setInputFiles({ name: 'back.ach', mimeType: 'text/plain', buffer })
    await expect(bank.getByRole('table')).toContainText(/Not enough funds \(R01\).*BOUNCE-1.*Matched/)
    await expectAccessible(bank)
    await confirm(bank, 'Apply file', 'Apply')
    await expect(bank.getByText('1 return or change applied.')).toBeVisible()
    await visit(bank, '/returns/rates')
    await expect(bank.getByText('1 return · limit 15%')).toBeVisible()
    await expectAccessible(bank)
  })

  await test.step('the buyer is told', async () => {
    await visit(buyer, '/')
    await expect(buyer.getByText('BOUNCE-1 · Not enough funds (R01)')).toBeVisible()
    await visit(buyer, '/mailbox?kind=notice&q=BOUNCE-1')
    await expect(buyer.getByRole('link', { name: /returned: Not enough funds/ })).toBeVisible()
  })

  await test.step('the seller retries', async () => {
    await openPayment(seller, 'BOUNCE-1')
    await expectStatus(seller, 'Returned')
    await confirm(seller, 'Retry', 'Retry the debit')
    await expectStatus(seller, 'Scheduled')
    expect((await fileEntry()).batch.description).toBe('RETRY PYMT')
  })
})
