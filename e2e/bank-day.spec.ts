import { interchange, order820 } from '@/test/orders-820'
import { pickUpBankFile, readBankFile } from './steps/bank'
import { dropFile, openPayment, submitDraft } from './steps/buyer'
import { test } from './steps/network-test'
import { button, download, expectAccessible, expectStatus, visit } from './steps/pages'
import { expect } from './support/fixtures'

const CENTS = 73_129

test('a bank refuses a file, corrects its profile and files again', async ({ signIn }) => {
  const [buyer, bank] = [await signIn('bakery'), await signIn('summit')]
  await dropFile(
    buyer,
    'refiled.edi',
    interchange('bakery', 'mill', [order820('bakery', 'mill', 'REFILED-1', { 'R-1': CENTS })]),
  )
  await submitDraft(buyer)
  await expectStatus(buyer, 'Accepted')
  const refused = await pickUpBankFile(bank)

  await test.step('the bank refuses the file that it confirmed', async () => {
    await button(bank, 'Refuse file').click()
    const dialog = bank.getByRole('dialog')
    await dialog.getByLabel('Reason').fill('Our system wants another origin')
    await dialog.getByLabel(/never reached the ACH network/).check()
    await dialog.getByRole('button', { name: 'Refuse', exact: true }).click()
    await expectStatus(bank, 'Refused')
    await expect(bank.getByRole('main')).toContainText('Our system wants another origin')
    await expect(button(bank, 'Download')).toBeHidden()
    expect(await download(bank.getByRole('link', { name: /copy for your records/ }))).toBe(refused)
    await openPayment(buyer, 'REFILED-1')
    await expectStatus(buyer, 'Scheduled')
    await expect(buyer.getByText('The bank refused the file')).toBeVisible()
  })

  await test.step('the bank corrects its profile', async () => {
    await visit(bank, '/settings/bank')
    await bank.getByLabel('Immediate origin').fill(' 12345678 ')
    await bank.getByLabel('File name').fill('SUMMIT_{yy}{mm}{dd}{modifier}.txt')
    await expect(bank.locator('output')).toHaveText(/^SUMMIT_\d{6}A\.txt$/)
    await button(bank, 'Add a window').click()
    await bank.getByLabel('Time of window 1').fill('17:00')
    await button(bank, 'Save').click()
    await expect(bank.getByText(/takes its last Same Day file/)).toBeVisible()
    await expectAccessible(bank)
    await button(bank, 'Remove window 1').click()
    await button(bank, 'Save').click()
    await expect(bank.getByText('Profile saved')).toBeVisible()
  })

  await test.step('the next file follows the profile, and holds the payment once', async () => {
    const text = await pickUpBankFile(bank)
    expect(text.slice(13, 23)).toBe(' 12345678 ')
    expect(readBankFile(text).filter(({ amount }) => amount === CENTS)).toHaveLength(1)
    await expect(bank.getByText(/^SUMMIT_\d{6}\w\.txt$/)).toBeVisible()
  })

  await test.step('the bank, which other tests share, goes back to its defaults', async () => {
    await visit(bank, '/settings/bank')
    await bank.getByLabel('Immediate origin').clear()
    await bank.getByLabel('File name').clear()
    await button(bank, 'Save').click()
    await expect(bank.getByText('Profile saved')).toBeVisible()
  })
})
