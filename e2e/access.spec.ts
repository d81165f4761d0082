import type { Page } from '@playwright/test'
import type { ProvisionedNetwork } from '@/lib/partners/provision-network'
import { expect, test } from './support/fixtures'

const PASSWORD = 'plain words for tests'
const OWNER = { email: 'owner@north.example', name: 'Owner', role: 'admin' }
const NETWORK = {
  organizations: [
    { key: 'north', kind: 'company', name: 'North Madeup', members: [OWNER] },
    { key: 'south', kind: 'company', name: 'South Madeup', members: [{ ...OWNER, role: 'viewer' }] },
  ],
}

async function submit(page: Page, fields: Record<string, string>, button: string): Promise<void> {
  for (const [label, value] of Object.entries(fields))
    await page.getByLabel(label, { exact: true }).fill(value)
  await page.getByRole('button', { name: button }).click()
}

test('from an empty installation to a member with a key, and out again', async ({
  installation,
  page,
  browser,
}) => {
  await installation.start('start')
  const at = (path: string): string => installation.url + path

  await test.step('no door of the demo is there', async () => {
    await page.goto(at('/'))
    await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible()
    await expect(page.getByRole('button', { name: /^Buyer/ })).toHaveCount(0)
    expect((await page.request.get(at('/demo/sample-820'))).status()).toBe(404)
  })

  const { north } = (await installation.provision(NETWORK)) as ProvisionedNetwork['organizations']

  await test.step('the operator sets up, and sees organizations but no payments', async () => {
    await page.goto(installation.setupLink!)
    await submit(
      page,
      { 'Your name': 'Operator', 'E-mail': 'operator@network.example', Password: PASSWORD },
      'Create the operator',
    )
    await expect(page.getByRole('cell', { name: 'North Madeup' })).toBeVisible()
    await page.goto(at('/payments'))
    await expect(page).toHaveURL(at('/operator'))

    await page.getByRole('button', { name: /Account menu/ }).click()
    await page.getByRole('menuitem', { name: 'Sign out' }).click()
    await expect(page).toHaveURL(at('/sign-in'))
    await page.goto(installation.setupLink!)
    await expect(page).toHaveURL(at('/sign-in'))
  })

  await test.step('a member chooses a password, then makes and revokes a key', async () => {
    await page.goto(at(north!.passwordLinks![OWNER.email]!))
    await submit(page, { Password: PASSWORD }, 'Save and sign in')
    await expect(page).toHaveURL(at('/'))
    expect((await page.request.get(at('/operator'))).status()).toBe(404)

    await page.goto(at('/settings/api-keys'))
    await page.getByRole('button', { name: 'Create a key' }).click()
    await submit(page, { Name: 'Ledger' }, 'Create the key')
    const headers = { Authorization: `Bearer ${await page.getByText(/^rbx_/).innerText()}` }
    const callApi = async (): Promise<number> => (await fetch(at('/api/v1/mailbox'), { headers })).status
    expect(await callApi()).toBe(200)
    await page.getByRole('button', { name: 'Done' }).click()
    await page.getByRole('button', { name: 'Revoke' }).click()
    await page.getByRole('button', { name: 'Revoke the key' }).click()
    await expect(page.getByText('Revoked', { exact: true })).toBeVisible()
    expect(await callApi()).toBe(401)
  })

  await test.step('they switch organization, and have its role', async () => {
    await page.getByRole('button', { name: /Switch organization/ }).click()
    await page.getByRole('menuitemradio', { name: 'South Madeup' }).click()
    await expect(page).toHaveURL(at('/'))
    await page.goto(at('/settings/api-keys'))
    await expect(page.getByLabel('EDI id')).toBeDisabled()
  })

  await test.step('they sign in elsewhere, and end that sign-in from here', async () => {
    const elsewhere = await browser.newPage()
    await elsewhere.goto(at('/sign-in?next=/settings/members'))
    await submit(elsewhere, { 'E-mail': OWNER.email, Password: 'not the password' }, 'Sign in')
    await expect(elsewhere.getByText('do not match')).toBeVisible()
    await submit(elsewhere, { Password: PASSWORD }, 'Sign in')
    await expect(elsewhere).toHaveURL(at('/settings/members'))

    await page.goto(at('/settings/account'))
    await page.getByRole('button', { name: 'Sign out' }).click()
    await expect(page.getByText('Signed out there')).toBeVisible()
    await elsewhere.reload()
    await expect(elsewhere).toHaveURL(at('/sign-in'))
    await elsewhere.close()
  })
})
