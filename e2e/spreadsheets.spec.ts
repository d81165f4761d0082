import { chooseFile } from './steps/buyer'
import { test } from './steps/network-test'
import { button, confirm, expectAccessible, expectStatus, heading, visit } from './steps/pages'
import { expect } from './support/fixtures'

const sheet = (...rows) => ['Flour and milk', '', 'Who,Paper,Owed,Tag', ...rows].join('\r\n')
const run = (dairy, amount) =>
  sheet(
    'MILL-1,SH-1,101.10,SHEET-A',
    `${dairy},SH-2,202.20,SHEET-B`,
    `MILL-1,SH-3,${amount},SHEET-C`,
    'Otter Flour Mill,SH-4,404.40,SHEET-A',
  )

test('a clerk matches columns once, corrects two mistakes, and submits', async ({ signIn }) => {
  const page = await signIn('bakery')
  await chooseFile(page, 'week-1.csv', run('Herring Dairy', 'thirty'))
  await expect(heading(page, 'Which column is which?')).toBeVisible()
  await visit(page, page.url())
  await button(page, 'Save and check the file').click()
  await expect(page.getByText('Choose the column that holds the amount.')).toBeVisible()
  for (const [field, header] of Object.entries({
    payee: 'Who',
    invoice: 'Paper',
    amount: 'Owed',
    reference: 'Tag',
  }))
    await page.locator(`select[name=${field}]`).selectOption(header)
  await expect(page.getByRole('row', { name: /SHEET-A/ })).toContainText('$505.50')
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0)
  await expectAccessible(page)

  await button(page, 'Save and check the file').click()
  await expect(page.getByText('Nothing in this file was paid')).toBeVisible()
  await expect(page.getByText('row 5, column Who')).toBeVisible()
  await expect(page.getByText('row 6, column Owed')).toBeVisible()
  await expect(page.getByRole('row', { name: /SHEET-A/ })).toContainText('Correct, not paid')
  await expectAccessible(page)

  await chooseFile(page, 'week-1-corrected.csv', run('Heron Dairy', '30.00'))
  await expect(page.getByText('Submit to pay $737.70 in 3 payments.')).toBeVisible()
  await confirm(page, /^Submit/, 'Submit')
  await expectStatus(page, 'Accepted')

  await chooseFile(page, 'week-2.csv', sheet('MILL-1,SH-5,55.05,SHEET-D'))
  await expect(page.getByText('Submit to pay $55.05 in 1 payment.')).toBeVisible()

  await visit(page, '/uploads/mappings')
  await expect(heading(page, 'Files like week-1.csv')).toBeVisible()
  await confirm(page, 'Forget', 'Forget')
  await expect(page.getByText('No saved mappings')).toBeVisible()
})
