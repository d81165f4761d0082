import type { Page } from '@playwright/test'
import { pickUpBankFile } from './steps/bank'
import { cell, keyIn, openPayment, submitPayment, total } from './steps/buyer'
import { test } from './steps/network-test'
import { button, download, expectAccessible, expectStatus, heading, visit } from './steps/pages'
import { expect } from './support/fixtures'

const main = (page: Page) => page.getByRole('main')

/** Gives the invoice's address. */
async function sendInvoice(page: Page, number: string, amount: string, terms = '') {
  await visit(page, '/invoices/new')
  await page.locator('[name=customer]').selectOption({ label: 'Plover Kiosk (PLOVER)' })
  await page.getByLabel('Invoice number').fill(number)
  await page.locator('[name=amountCents]').fill(amount)
  await page.locator('[name=terms]').fill(terms)
  await button(page, 'Send invoice').click()
  await expect(heading(page, `Invoice ${number}`)).toBeVisible()
  return page.url()
}

test('an invoice is ticked and paid short, the exceptions are cleared, and the buyer sees a dispute', async ({
  signIn,
}) => {
  const [seller, buyer, bank] = await Promise.all([signIn('mill'), signIn('kiosk'), signIn('summit')])
  const shortInvoice = await sendInvoice(seller, 'OF-90412', '1,000.00', '2/15 net 30')
  const slippedInvoice = await sendInvoice(seller, 'OF-90738', '321.45')

  await test.step('the buyer ticks one and pays it short, mistypes another, and adds a deposit', async () => {
    await visit(buyer, '/to-pay')
    await buyer.getByLabel('Tick OF-90412').check()
    await button(buyer, 'Pay 1 invoice').click()
    await expect(total(buyer)).toHaveText('$980.00')
    await buyer.locator('[name=reference]').fill('SHORT-1')
    await cell(buyer, 'Deduction', 1).focus()
    await keyIn(buyer, '60', 'Wrong price')
    await keyIn(buyer, 'OF-90783', '321.45', '', '')
    await keyIn(buyer, 'DEPOSIT', '50', '', '')
    await expect(total(buyer)).toHaveText('$1,291.45')
    await submitPayment(buyer)
    await expect(heading(buyer, 'Payment scheduled')).toBeVisible()
  })

  await test.step('the seller sees the exceptions before the money moves, and the bank confirms', async () => {
    await visit(seller, '/')
    await seller.getByRole('link', { name: /remittance lines did not match/ }).click()
    await expect(seller.getByRole('listitem').filter({ hasText: 'Plover Kiosk · OF-90783' })).toContainText(
      'Not sent yet',
    )
    await pickUpBankFile(bank)
  })

  await test.step('the seller clears them by keyboard', async () => {
    await visit(seller, '/exceptions?q=SHORT-1')
    expect(await download(seller.getByRole('link', { name: 'Export' }))).toContain('OF-90783')
    await seller.getByRole('link', { name: /OF-90783/ }).press('Enter')
    const suggestion = seller.getByRole('checkbox', { name: /OF-90738 Suggested.*typing slip/ })
    const difference = seller.getByLabel('Remaining difference')
    await expect(suggestion).toBeFocused()
    await expect(difference).toContainText('$0.00')
    await expectAccessible(seller)
    await seller.keyboard.press('Tab')
    await seller.keyboard.type('300')
    await expect(difference).toContainText('$21.45')
    await button(seller, 'Apply, and leave $21.45 on account').press('Enter')
    await expect(main(seller)).toContainText('$21.45 on account')

    await button(seller, 'Undo').click()
    await expect(suggestion).toBeFocused()
    await seller.keyboard.press('Alt+ArrowDown')
    await expect(seller.getByRole('region', { name: 'Chosen line' })).toContainText('DEPOSIT')
    await seller.keyboard.press('Alt+ArrowUp')
    await expect(suggestion).toBeFocused()
    await seller.keyboard.press('Enter')
    await expect(seller.getByRole('checkbox', { name: /OF-90412/ })).toBeFocused()
    await seller.getByLabel('Search open invoices').fill('90738')
    await expect(main(seller)).toContainText('no open invoice like that')
    await button(seller, 'Leave on account').click()
    await expect(main(seller)).toContainText('No line matches')

    await visit(seller, slippedInvoice)
    await expectStatus(seller, 'Paid')
    await openPayment(seller, 'SHORT-1')
    await expect(seller.getByRole('table', { name: 'Cash application' })).toContainText('$321.45 to OF-90738')
  })

  await test.step('the seller disputes the deduction, and the buyer sees that and no matching', async () => {
    await visit(seller, '/deductions?q=OF-90412')
    await expect(seller.getByRole('table')).toContainText('Wrong price (01)')
    await expectAccessible(seller)
    await button(seller, 'Dispute').click()
    await seller.getByLabel('Note to the customer').fill('That is the price on your order.')
    await seller.getByRole('button', { name: 'Send dispute' }).click()
    await expect(seller.getByRole('table')).toContainText('Disputed')

    await visit(buyer, '/')
    await buyer.getByRole('link', { name: 'Otter Flour Mill disputes your deduction' }).click()
    await expect(heading(buyer, 'Invoice OF-90412')).toBeVisible()
    await expect(main(buyer)).toContainText('That is the price on your order.')
    await openPayment(buyer, 'SHORT-1')
    await expect(main(buyer)).toContainText('$60.00 that you held back is disputed')
    await expect(main(buyer)).not.toContainText('Cash application')
    await visit(buyer, '/to-pay')
    await expect(buyer.getByRole('row').filter({ hasText: 'OF-90412' })).toContainText('$60.00')
  })

  await test.step('the seller gives way, and nothing is owed', async () => {
    await seller.getByLabel('Select all on this page').check()
    await seller
      .getByRole('region', { name: 'Selected deductions' })
      .getByRole('button', { name: 'Accept' })
      .click()
    await seller.getByRole('button', { name: 'Write off' }).click()
    await expect(seller.getByRole('table')).toContainText('Accepted')
    await visit(buyer, shortInvoice)
    await expectStatus(buyer, 'Paid')
    await expect(main(buyer)).not.toContainText('is disputed')
  })
})
