import { expect, type Page } from '@playwright/test'
import { routingCheckDigit } from '@/lib/core/routing-number'
import { pickUpBankFile, readBankFile } from './steps/bank'
import { keyIn, openPayment, reviewPayment, startPayment, submitPayment } from './steps/buyer'
import { test, withMembers } from './steps/network-test'
import { button, confirm, expectAccessible, expectStatus, heading, visit } from './steps/pages'
import { expectNoRemittance, pickUpRemittance } from './steps/seller'

const routingNumber = `05990015${routingCheckDigit('05990015')}`

const company = (key: string, name: string, serial: number) => ({
  key,
  kind: 'company',
  name,
  apiKey: true,
  companyId: `930000000${serial}`,
  account: { routingNumber, number: `640022100${serial}`, type: 'checking' },
})

const agreement = (buyer: string, seller: string, mechanism: string, more = {}) => ({
  buyer,
  seller,
  mechanism,
  vendorCode: seller,
  customerCode: buyer,
  ...more,
})

/** Its own bank and companies, so that the other tests' files and mailboxes stay as they expect. */
const OWN_NETWORK = {
  organizations: [
    { key: 'ridge', kind: 'bank', name: 'Ridge Trust', routingNumber, cutoffs: [] },
    company('cafe', 'Linnet Cafe', 1),
    company('roaster', 'Marten Roasters', 2),
    company('laundry', 'Egret Laundry', 3),
    company('farm', 'Vole Farm', 4),
    company('printer', 'Stoat Printing', 5),
  ].map(withMembers),
  agreements: [
    agreement('cafe', 'printer', 'credit'),
    agreement('cafe', 'roaster', 'seller_released'),
    agreement('cafe', 'farm', 'bank_advised'),
    agreement('cafe', 'laundry', 'preauthorized', { noticeDays: 2 }),
    agreement('farm', 'laundry', 'hybrid', { allowsTelephone: true }),
  ],
}

let payByApi: (
  key: string,
  counterparty: string,
  reference: string,
  invoice: string,
  cents: number,
) => Promise<void>

test.beforeAll(async ({ network }) => {
  const organizations = await network.provision(OWN_NETWORK)
  payByApi = async (key, counterparty, reference, invoice, paidCents) => {
    const response = await fetch(`${network.url}/api/v1/payments`, {
      method: 'POST',
      headers: { authorization: `Bearer ${organizations[key].apiKey}` },
      body: JSON.stringify({
        counterparty,
        reference,
        amountCents: paidCents,
        lines: [{ invoice, paidCents }],
      }),
    })
    expect(response.status).toBe(201)
  }
})

const dialog = (page: Page) => page.getByRole('dialog')

test("a credit goes to the buyer's own bank", async ({ signIn }) => {
  const [buyer, bank] = await Promise.all([signIn('cafe'), signIn('ridge')])
  await startPayment(buyer, 'Stoat', 'CREDIT-1')
  await keyIn(buyer, 'SP-1', '310.50')
  await submitPayment(buyer)
  await expect(heading(buyer, 'Payment scheduled')).toBeVisible()

  const entry = readBankFile(await pickUpBankFile(bank)).find(({ amount }) => amount === 31_050)
  expect([String(entry.transactionCode), entry.batch.companyName.toUpperCase()]).toEqual([
    '22',
    'LINNET CAFE',
  ])
})

test('the seller releases many at once, and learns which it could not', async ({ signIn }) => {
  for (const n of [1, 2, 3]) await payByApi('cafe', 'roaster', `RELEASE-${n}`, `MR-${n}`, n * 1000)
  const seller = await signIn('roaster')
  await seller.getByRole('link', { name: 'Release a payment from Linnet Cafe' }).first().click()
  await expect(button(seller, 'Release')).toBeVisible()

  await visit(seller, '/payments?needs=me')
  await seller.getByLabel('Select all on this page').check()
  await expect(seller.getByRole('region', { name: 'Selected payments' })).toContainText('3 payments · $60.00')
  await expectAccessible(seller)
  await button(seller, 'Release').click()
  await expect(dialog(seller)).toContainText('$60.00 3 payments can be released')

  const buyer = await signIn('cafe')
  await openPayment(buyer, 'RELEASE-3')
  await confirm(buyer, 'Cancel payment', 'Cancel payment')

  await dialog(seller).getByRole('button', { name: 'Release 3 payments' }).click()
  await expect(dialog(seller)).toContainText('$30.00 2 payments released')
  await expect(dialog(seller)).toContainText(/1 payment not released.*cancelled.*RELEASE-3/)
  await dialog(seller).getByRole('button', { name: 'Done' }).click()
  await expect(seller.getByText('Nothing is waiting for you')).toBeVisible()
})

test('bank-advised remittance reaches the seller when its bank confirms it', async ({ signIn }) => {
  await payByApi('cafe', 'farm', 'ADVISED-1', 'VF-1', 4400)
  const [seller, bank] = await Promise.all([signIn('farm'), signIn('ridge')])
  await expectNoRemittance(seller, 'ADVISED-1')

  await pickUpRemittance(bank, 'ADVISED-1')
  await expect(bank.getByText('This is for your customer Vole Farm')).toBeVisible()
  await button(bank, /^Confirm/).click()
  await expectStatus(bank, 'Confirmed')
  expect(await pickUpRemittance(seller, 'ADVISED-1')).toContain('RMR*IV*VF-1')
})

test('a buyer stops a preauthorized debit from its notice, and a telephone one from its home', async ({
  signIn,
}) => {
  await payByApi('laundry', 'cafe', 'DEBIT-1', 'EL-1', 5500)
  const [seller, cafe, farm] = await Promise.all([signIn('laundry'), signIn('cafe'), signIn('farm')])
  await visit(cafe, '/mailbox?kind=notice')
  await cafe.getByRole('link', { name: 'Notice of 1 debit by Egret Laundry' }).click()
  await confirm(cafe, 'Stop DEBIT-1', 'Stop the debit')
  await expect(heading(cafe, 'Debits you can still stop')).toBeHidden()

  await visit(seller, '/payments/new')
  await seller.locator('[name=counterparty]').focus()
  await keyIn(seller, 'Vole', 'PHONE-1')
  await seller.getByLabel('The customer authorized this by telephone').check()
  await seller.getByLabel('Authorized by').fill('Robin Vole')
  await expectAccessible(seller)
  await seller.getByLabel('Invoice, line 1').focus()
  await keyIn(seller, 'EL-2', '66.00')
  await reviewPayment(seller)
  await button(seller, 'Collect $66.00').click()
  await seller.getByRole('link', { name: 'View payment' }).click()
  await expect(seller.getByText('Authorized by Robin Vole')).toBeVisible()

  await visit(farm, '/')
  await expectAccessible(farm)
  await confirm(farm, 'Stop PHONE-1', 'Stop the debit')
  await seller.reload()
  await expectStatus(seller, 'Cancelled')
})
