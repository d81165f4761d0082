import nacha from '@midlandsbank/node-nacha'
import { expect, type Page } from '@playwright/test'
import { button, confirm, download, expectAccessible, expectStatus, visit } from './pages'

/** Every entry with its batch, as node-nacha reads them, once they are seen to add up to the file's totals. */
export function readBankFile(text: string) {
  const { file, batches } = nacha.from(text).data
  const entries = batches.flatMap((batch) => batch.entries.map((entry) => ({ ...entry, batch })))
  expect(entries.reduce((sum, { amount }) => sum + amount, 0)).toBe(
    file.footer.totalDebit + file.footer.totalCredit,
  )
  return entries
}

/** Makes a file of all that is due, downloads it and confirms it. Gives its text. */
export async function pickUpBankFile(page: Page): Promise<string> {
  await visit(page, '/')
  await expectAccessible(page)
  await button(page, 'Make file now').click()
  await page.waitForURL(/\/files\/\w+/)
  await expectStatus(page, 'New')
  await expectAccessible(page)
  const text = await download(button(page, 'Download'))
  await expectStatus(page, 'Downloaded')
  await confirm(page, 'Confirm pick-up', 'Confirm')
  await expectStatus(page, 'Confirmed')
  return text
}
