import type { Page } from '@playwright/test'
import { test } from './steps/network-test'
import { button, confirm, download, expectAccessible, expectStatus, heading, visit } from './steps/pages'
import { expect } from './support/fixtures'

test('an agreement is proposed, amended, suspended, resumed and ended', async ({ signIn }) => {
  // No other test pairs these two, so ending their agreement disturbs none.
  const [seller, buyer] = await Promise.all([signIn('dairy'), signIn('kiosk')])
  const main = (page: Page) => page.getByRole('main')

  await visit(seller, '/partners/new?by=id')
  await seller.getByLabel('Their EDI id').fill('ZZ:KIOSK')
  await button(seller, 'Propose').click()
  await expectStatus(seller, 'Proposed')
  const path = new URL(seller.url()).pathname

  await visit(buyer, '/')
  await buyer.getByRole('link', { name: 'Answer a proposal from Heron Dairy' }).click()
  await expect(main(buyer)).toContainText('You authorize Heron Dairy to debit')
  await button(buyer, 'Accept').click()
  await expectStatus(buyer, 'Active')

  await main(buyer).getByRole('link', { name: 'Amend' }).click()
  await buyer.getByRole('radio', { name: /^Preauthorized/ }).check()
  await buyer.getByLabel('Limit per payment').fill('750')
  await buyer.getByLabel('Banking days of notice').fill('0')
  await button(buyer, 'Propose the change').click()
  await expect(main(buyer)).toContainText('Give at least one banking day of notice')
  await buyer.getByLabel('Banking days of notice').fill('3')
  await button(buyer, 'Propose the change').click()
  await expect(heading(buyer, 'You proposed a change')).toBeVisible()

  await visit(seller, path)
  await expect(main(seller)).toContainText(/Limit per payment\s*was None\s*becomes \$750\.00/)
  await expectAccessible(seller)
  await button(seller, 'Accept').click()
  await expect(main(seller)).toContainText('Accepted: version 2')
  expect(await download(main(seller).getByRole('link', { name: 'PDF', exact: true }))).toMatch(
    /^%PDF-[^]*Geist-Regular/,
  )

  await confirm(seller, 'Suspend', 'Suspend the agreement')
  await visit(buyer, path)
  await expect(main(buyer)).toContainText('Suspended by Heron Dairy')
  await expect(button(buyer, 'Resume')).toHaveCount(0)
  await confirm(seller, 'Resume', 'Resume the agreement')
  await expectStatus(seller, 'Active')

  await confirm(buyer, 'End', 'End the agreement')
  await expectStatus(buyer, 'Ended')
  await visit(seller, '/mailbox')
  await expect(main(seller)).toContainText('Agreement with Plover Kiosk ended')
})
