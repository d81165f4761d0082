import { submitDraft } from './steps/buyer'
import { button, collectBrowserErrors, download, expectStatus, visit } from './steps/pages'
import { read820 } from './steps/seller'
import { demoTest as test, expect } from './support/fixtures'

test("the demo's sample downloads, and is accepted whole with one click", async ({ page }) => {
  const errors = collectBrowserErrors(page)
  await visit(page, '/sign-in')
  await page.getByRole('button', { name: /^Buyer/ }).click()
  await page.waitForURL('/')
  await visit(page, '/uploads')
  const sample = await download(page.getByRole('link', { name: 'Download a sample 820' }))
  expect(read820(sample).BPR).toEqual([expect.stringMatching(/^C\*/)])

  await button(page, 'Try a sample 820').click()
  await expect(page.getByText('Nothing is paid yet')).toBeVisible()
  await submitDraft(page)
  await expectStatus(page, 'Accepted')
  await page.getByRole('link', { name: 'Follow these payments' }).click()
  await page.waitForURL(/\/payments\?upload=/)
  await expect(page.locator('tbody tr')).toHaveCount(3)
  expect(errors).toEqual([])
})
