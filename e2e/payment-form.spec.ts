import { pickUpBankFile, readBankFile } from './steps/bank'
import {
  approvePayment,
  cell,
  keyIn,
  openPayment,
  pasteRows,
  reviewPayment,
  startPayment,
  submitPayment,
  total,
} from './steps/buyer'
import { test } from './steps/network-test'
import { button, expectAccessible, expectStatus, heading, visit } from './steps/pages'
import { expectNoRemittance, pickUpRemittance, read820 } from './steps/seller'
import { expect } from './support/fixtures'

const entriesOf = (text, cents) => readBankFile(text).filter(({ amount }) => amount === cents)

test('a payment typed by keyboard goes from the buyer to the seller and on to its bank', async ({
  signIn,
}) => {
  const buyer = await signIn('bakery')
  await startPayment(buyer, 'mill-1', 'TYPED-1', 'March flour')
  await keyIn(buyer, 'T-1', '1,250.00', '25', '40')
  await buyer.keyboard.type('Wrong price')
  await buyer.keyboard.press('Alt+Enter')
  await keyIn(buyer, '12.51', 'Freight deducted')
  await keyIn(buyer, 'CM-9', '(8)', '', '')
  await keyIn(buyer, 'DM-4', '', '', '15', 'Pallets not returned')
  for (const key of ['ArrowUp', 'ArrowUp', 'Enter']) await buyer.keyboard.press(key)
  await buyer.keyboard.type('(80)')
  await expect(total(buyer)).toHaveText('$1,077.49')
  await expectAccessible(buyer)

  await reviewPayment(buyer)
  await expectAccessible(buyer)
  await button(buyer, 'Pay $1,077.49').dblclick()
  await expect(heading(buyer, 'Payment scheduled')).toBeFocused()
  await expectAccessible(buyer)

  const { BPR, RMR, ADX } = read820(await pickUpRemittance(await signIn('mill'), 'TYPED-1'))
  expect(BPR).toEqual([expect.stringMatching(/^I\*1077\.49\*/)])
  expect(RMR).toEqual([
    expect.stringMatching(/^IV\*T-1\*\w*\*1172\.49\*1250(\.00)?\*25/),
    expect.stringMatching(/^CM\*CM-9\*\w*\*-80/),
  ])
  expect(
    ADX.map((adx) => adx.split('*'))
      .map(([amount, reason]) => [Number(amount), reason])
      .sort(),
  ).toEqual([
    [-12.51, '54'],
    [-15, 'CS'],
    [-40, '01'],
  ])

  expect(entriesOf(await pickUpBankFile(await signIn('summit')), 107_749)).toMatchObject([
    { transactionCode: '27' },
  ])
  await openPayment(buyer, 'TYPED-1')
  await expectStatus(buyer, 'Sent')
})

test('thousands of pasted rows are checked, corrected and paid', async ({ signIn }) => {
  const buyer = await signIn('bakery')
  // Enough for the request to outgrow the 1 MB that a server action takes.
  const rows = Array.from({ length: 10_000 }, (_, index) => [
    '$0.10',
    `"Store\t${index}"`,
    `PASTED-INVOICE-${index + 1}`,
    '$10.11',
  ])
  rows[1233][3] = '10,11'
  await startPayment(buyer, 'heron', 'PASTED-1')
  await pasteRows(buyer, [
    ['Discount', 'Site', 'Invoice #', 'Amount'],
    ...rows,
    ['$1,000.00', '', 'Total', '$101,100.00'],
  ])
  await button(buyer, 'Before: the invoice amount').click()
  await expect(buyer.getByText('Pasted 10,000 lines')).toBeVisible()
  await expect(buyer.getByText(/A totals row says \$101,100\.00.*\$101,089\.89/)).toBeVisible()
  await expect(total(buyer)).toHaveText('$100,089.99')

  await buyer.keyboard.press('Control+Enter')
  await expect(cell(buyer, 'Invoice amount', 1234)).toBeFocused()
  await expect(cell(buyer, 'Invoice amount', 1234)).toHaveAccessibleDescription(/“10,11” cannot be read/)
  await expectAccessible(buyer)
  await buyer.keyboard.type('10.11')
  await expect(total(buyer)).toHaveText('$100,100.00')
  await submitPayment(buyer)
  await expect(heading(buyer, 'Payment scheduled')).toBeVisible()

  const { BPR, RMR } = read820(await pickUpRemittance(await signIn('dairy'), 'PASTED-1'))
  expect([Number(BPR[0].split('*')[1]), RMR.length]).toEqual([100_100, 10_000])
  expect(entriesOf(await pickUpBankFile(await signIn('summit')), 10_010_000)).toHaveLength(1)
})

test('seller staff key a payment, and it moves only once the buyer approves', async ({ signIn }) => {
  const [seller, buyer] = [await signIn('mill'), await signIn('diner')]
  await visit(seller, '/partners')
  await expectAccessible(seller)
  await seller.getByRole('link', { name: 'Key a payment: Finch Diner' }).click()
  await expect(seller.getByText('This will wait for Finch Diner to approve it')).toBeVisible()
  await seller.getByLabel('Reference').fill('KEYED-1')
  await cell(seller, 'Invoice', 1).focus()
  await keyIn(seller, 'K-1', '310.07')
  await reviewPayment(seller)
  await button(seller, 'Send for approval').click()
  await expect(seller.getByText(/nothing moves until Finch Diner approves it/)).toBeVisible()
  await expectNoRemittance(seller, 'KEYED-1')

  await approvePayment(buyer, 'KEYED-1')
  await expectStatus(buyer, 'Scheduled')
  expect(read820(await pickUpRemittance(seller, 'KEYED-1')).RMR).toEqual([
    expect.stringMatching(/^IV\*K-1\*\w*\*310\.07/),
  ])
  expect(entriesOf(await pickUpBankFile(await signIn('summit')), 31_007)).toMatchObject([
    { transactionCode: '27', dfiAccount: '4419376644', batch: { companyId: '9100000001' } },
  ])
})

test('on a phone, a refusal keeps the input, and a repeat pays once', async ({ signIn }) => {
  const buyer = await signIn('diner')
  await buyer.setViewportSize({ width: 375, height: 740 })
  await buyer.emulateMedia({ colorScheme: 'dark' })
  const [reference, amount] = [buyer.getByLabel('Reference'), buyer.getByLabel('Amount', { exact: true })]
  async function payOnAccount(dollars) {
    await reference.fill('PHONE-1')
    await button(buyer, 'Pay on account instead').click()
    await amount.fill(dollars)
    await submitPayment(buyer)
  }

  await visit(buyer, '/payments/new')
  await expectAccessible(buyer)
  await payOnAccount('2,500.01')
  await expect(amount).toBeFocused()
  await expect(amount).toHaveAccessibleDescription(/\$2,500\.00/)
  await expect(reference).toHaveValue('PHONE-1')
  await expectAccessible(buyer)

  await test.step('the payment is made, but its answer is lost', async () => {
    await buyer.route(
      '**/payments/new/submit?*',
      async (route) => {
        await route.fetch()
        await route.fulfill({ body: '' })
      },
      { times: 1 },
    )
    await amount.fill('64.19')
    await submitPayment(buyer)
    await expect(buyer.getByText(/No answer came/)).toBeVisible()
    await button(buyer, 'Pay $64.19').click()
    await expect(heading(buyer, 'You already submitted this payment')).toBeVisible()
  })

  await button(buyer, 'Start another payment').click()
  await payOnAccount('65')
  await expect(reference).toBeFocused()
  await expect(reference).toHaveAccessibleDescription(/PHONE-1/)
  await openPayment(buyer, 'PHONE-1')
  await expect(buyer.getByRole('main')).toContainText('$64.19')
})
