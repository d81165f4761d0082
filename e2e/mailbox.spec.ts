import { readFile } from 'node:fs/promises'
import { expect } from '@playwright/test'
import { ROUTING } from '@/test/network-file'
import { unzip } from '@/test/zip'
import { pickUpBankFile } from './steps/bank'
import { keyIn, startPayment, submitPayment } from './steps/buyer'
import { test, withMembers } from './steps/network-test'
import { button, confirm, download, expectAccessible, heading, visit } from './steps/pages'

const SELLER = {
  key: 'orchard',
  kind: 'company',
  name: 'Vole Orchard',
  companyId: '9100000041',
  account: { routingNumber: ROUTING.summit, number: '7310041177', type: 'checking' },
}

test('a seller chooses its format, takes a PDF and a day of receipts, and zips and confirms several items', async ({
  network,
  signIn,
}) => {
  await network.provision({
    organizations: [withMembers(SELLER)],
    agreements: [{ buyer: 'bakery', seller: 'orchard', mechanism: 'hybrid' }],
  })
  const [seller, buyer, bank] = await Promise.all([signIn('orchard'), signIn('bakery'), signIn('summit')])

  await visit(seller, '/settings/remittance')
  await seller.getByRole('radio', { name: /^CSV/ }).check()
  await button(seller, 'Remove Payment ID').click()
  await button(seller, 'Move Customer up').click()
  await expect(seller.getByRole('group', { name: 'Sample' })).toContainText(/^Customer,Reference,/)
  await expectAccessible(seller)
  await button(seller, 'Save').click()
  await expect(seller.getByText('Settings saved').first()).toBeVisible()

  for (const number of [1, 2]) {
    await startPayment(buyer, 'Vole', `PEARS-${number}`)
    await keyIn(buyer, `VO-${number}`, `4${number}.17`)
    await submitPayment(buyer)
    await expect(heading(buyer, 'Payment scheduled')).toBeVisible()
  }

  await visit(seller, '/mailbox?q=PEARS-1')
  await seller.getByRole('link', { name: /^Remittance from/ }).click()
  await button(seller, 'Other formats').click()
  expect(await download(seller.getByRole('menuitem', { name: 'PDF' }))).toMatch(/^%PDF-[^]*%%EOF/)
  await seller.emulateMedia({ colorScheme: 'dark' })
  const darkInk = await seller.locator('body').evaluate((body) => getComputedStyle(body).color)
  await seller.emulateMedia({ media: 'print' })
  await expect(seller.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)')
  await expect(seller.locator('body')).not.toHaveCSS('color', darkInk)
  await seller.emulateMedia({ media: 'screen', colorScheme: 'light' })

  await pickUpBankFile(bank)
  await visit(seller, '/incoming/receipts')
  await seller.getByRole('row').filter({ hasText: '$83.34' }).getByRole('link').click()
  expect(await download(seller.getByRole('link', { name: 'Download CSV' }))).toMatch(
    /^Customer,Reference,.*\r\nWren Bakery,PEARS-1,.*\r\nWren Bakery,PEARS-2,/,
  )
  await expectAccessible(seller)

  await visit(seller, '/mailbox?kind=remittance')
  await seller.getByLabel('Select every item on this page').check()
  await button(seller, 'Download as zip').click()
  const [zip] = await Promise.all([
    seller.waitForEvent('download'),
    seller.getByRole('dialog').getByRole('button', { name: 'Download' }).click(),
  ])
  expect(Object.values(await unzip(await readFile(await zip.path())))).toEqual([
    expect.stringContaining('PEARS-1'),
    expect.stringContaining('PEARS-2'),
  ])
  await confirm(seller, 'Confirm pick-up', 'Confirm 2 items')
  await expect(seller.getByRole('row').filter({ hasText: 'Confirmed' })).toHaveCount(2)

  await visit(seller, '/mailbox/history')
  await expect(seller.getByRole('row').filter({ hasText: 'Pat admin' })).toHaveCount(5)
  await expectAccessible(seller)
})
