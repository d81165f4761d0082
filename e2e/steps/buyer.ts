import { expect, type Locator, type Page } from '@playwright/test'
import { button, confirm, heading, visit } from './pages'

export async function dropFile(page: Page, name: string, content: string): Promise<void> {
  await visit(page, '/uploads')
  const dataTransfer = await page.evaluateHandle(
    ([fileName, text]) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([text], fileName))
      return transfer
    },
    [name, content],
  )
  await page.getByText('Drop a spreadsheet or payment file here').dispatchEvent('drop', { dataTransfer })
  await expect(heading(page, name)).toBeVisible()
}

export async function chooseFile(page: Page, name: string, content: string | Buffer): Promise<void> {
  await visit(page, '/uploads')
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Choose a file').click(),
  ])
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })
  await expect(heading(page, name)).toBeVisible()
}

export async function submitDraft(page: Page): Promise<void> {
  await confirm(page, /^Submit/, 'Submit')
  await expect(heading(page, 'Acknowledgments')).toBeVisible()
}

/** Types each entry and presses Enter after it, as a clerk would. */
export async function keyIn(page: Page, ...entries: string[]): Promise<void> {
  await page.keyboard.type(entries.map((entry) => `${entry}\n`).join(''))
}

/** Fills the top of the form by keyboard, and leaves the cursor in the first invoice. */
export async function startPayment(page: Page, partner: string, reference: string, memo = ''): Promise<void> {
  await visit(page, '/payments/new')
  await page.locator('[name=counterparty]').focus()
  await keyIn(page, partner, reference, '', memo)
  await expect(cell(page, 'Invoice', 1)).toBeFocused()
}

export function cell(page: Page, column: string, line: number): Locator {
  return page.getByLabel(`${column}, line ${line}`, { exact: true })
}

export function total(page: Page): Locator {
  return page.getByLabel('Total', { exact: true })
}

/** Through the real clipboard, at the cursor. */
export async function pasteRows(page: Page, rows: string[][]): Promise<void> {
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    rows.map((row) => `${row.join('\t')}\r\n`).join(''),
  )
  await page.keyboard.press('ControlOrMeta+V')
}

export async function reviewPayment(page: Page): Promise<void> {
  await page.keyboard.press('Control+Enter')
  await expect(heading(page, /Check before you submit/)).toBeFocused()
}

export async function submitPayment(page: Page): Promise<void> {
  await reviewPayment(page)
  await page.keyboard.press('Control+Enter')
}

/** Fails unless exactly one payment has this reference. */
export async function openPayment(page: Page, reference: string): Promise<void> {
  await visit(page, `/payments?q=${reference}`)
  await page.getByRole('row').filter({ hasText: reference }).getByRole('link').click()
  await page.waitForURL(/\/payments\/pay_/)
}

export async function approvePayment(page: Page, reference: string): Promise<void> {
  await openPayment(page, reference)
  await confirm(page, 'Approve', 'Approve payment')
}
