import { expect, type Page } from '@playwright/test'
import { X12Parser, type X12Interchange } from 'node-x12'
import { download, expectAccessible, visit } from './pages'

/** The first 820 of an interchange as node-x12 reads it: its elements by tag, each segment joined with `*`. */
export function read820(text: string): Record<string, string[]> {
  const interchange = new X12Parser(true).parse(text) as X12Interchange
  const segments: Record<string, string[]> = {}
  for (const { tag, elements } of interchange.functionalGroups[0].transactions[0].segments)
    (segments[tag] ??= []).push(elements.map(({ value }) => value).join('*'))
  return segments
}

export async function expectNoRemittance(page: Page, reference: string): Promise<void> {
  await visit(page, `/mailbox?kind=remittance&q=${reference}`)
  await expect(page.getByText('No item matches')).toBeVisible()
}

/** Opens the one remittance that quotes this reference, and gives its 820. */
export async function pickUpRemittance(page: Page, reference: string): Promise<string> {
  await visit(page, `/mailbox?kind=remittance&q=${reference}`)
  await page.getByRole('link', { name: /^Remittance from/ }).click()
  const link = page.getByRole('link', { name: 'Download X12 820' })
  await expect(link).toBeVisible()
  await expect(page.getByRole('main')).toContainText(reference)
  await expectAccessible(page)
  return download(link)
}
