import { readFile } from 'node:fs/promises'
import AxeBuilder from '@axe-core/playwright'
import { expect, type Locator, type Page } from '@playwright/test'

const WCAG_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']

/** The list fills as the page reports them. */
export function collectBrowserErrors(page: Page): string[] {
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(`${page.url()}: ${error.message}`))
  page.on(
    'console',
    (message) => message.type() === 'error' && errors.push(`${page.url()}: ${message.text()}`),
  )
  return errors
}

/** Waits until React has taken the page over, since keys pressed before then are lost. */
export async function visit(page: Page, path: string): Promise<void> {
  await page.goto(path)
  await page.waitForFunction(() =>
    [...document.querySelectorAll('main, main :is(a, button, input):not([type=hidden])')].every((element) =>
      Object.keys(element).some((key) => key.startsWith('__reactProps')),
    ),
  )
}

/** WCAG 2.2 AA as far as axe can tell, and no sideways scrolling. */
export async function expectAccessible(page: Page): Promise<void> {
  await expect(page).toHaveTitle(/./)
  const { violations } = await new AxeBuilder({ page }).withTags(WCAG_AA).analyze()
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  )
  expect.soft(found, page.url()).toEqual([])
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), page.url())
    .toBeLessThanOrEqual(0)
}

export function heading(page: Page, name: string | RegExp): Locator {
  return page.getByRole('heading', { name })
}

export function button(page: Page, name: string | RegExp): Locator {
  return page.getByRole('main').getByRole('button', { name, exact: true })
}

/** Presses a button that asks first, and then the dialog's own. */
export async function confirm(page: Page, label: string | RegExp, confirmLabel: string): Promise<void> {
  await button(page, label).click()
  await page.getByRole('dialog').getByRole('button', { name: confirmLabel, exact: true }).click()
  await expect(page.getByRole('dialog')).toBeHidden()
}

export async function download(control: Locator): Promise<string> {
  const [file] = await Promise.all([control.page().waitForEvent('download'), control.click()])
  return readFile(await file.path(), 'utf8')
}

/** The badge beside the page's title. */
export async function expectStatus(page: Page, label: string): Promise<void> {
  await expect(page.locator('main h1 + *')).toHaveText(label)
}
