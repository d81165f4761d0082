import type { Locator, Page } from '@playwright/test'
import { ROUTING } from '@/test/network-file'
import { pickUpBankFile, readBankFile } from './steps/bank'
import { keyIn, openPayment, startPayment, submitPayment } from './steps/buyer'
import {
  button,
  collectBrowserErrors,
  confirm,
  expectAccessible,
  expectStatus,
  heading,
  visit,
} from './steps/pages'
import { expect, test } from './support/fixtures'

const PASSWORD = 'plain words for tests'
const SELLER_ACCOUNT = '7310059911'
const BUYER_ACCOUNT = '2257107755'
const COMPANY_ID = '1555000111'

async function submit(within: Page | Locator, fields: Record<string, string>, name: string): Promise<void> {
  for (const [label, value] of Object.entries(fields))
    await within.getByLabel(label, { exact: true }).fill(value)
  await within.getByRole('button', { name, exact: true }).click()
}

async function openDialog(page: Page, label: string): Promise<Locator> {
  await button(page, label).click()
  return page.getByRole('dialog')
}

const accountOf = (routingNumber: string, number: string) => ({
  'Routing number': routingNumber,
  'Account number': number,
  'Account number again': number,
})

const linkOn = (page: Page) => page.getByText(/^http.*\?token=/).innerText()

test('from an empty installation to a confirmed bank file, in the browser alone', async ({
  installation,
  browser,
}) => {
  await installation.start('start')
  await expect.poll(() => installation.setupLink).toBeDefined()
  const people: { page: Page; errors: string[] }[] = []

  /** Someone with a browser of their own follows a link. */
  async function follow(link: string): Promise<Page> {
    const context = await browser.newContext({ baseURL: installation.url, reducedMotion: 'reduce' })
    const page = await context.newPage()
    people.push({ page, errors: collectBrowserErrors(page) })
    await visit(page, link)
    return page
  }

  async function join(link: string, name: string): Promise<Page> {
    const page = await follow(link)
    await submit(page, { 'Your name': name, Password: PASSWORD }, 'Join and sign in')
    await page.waitForURL('/')
    return page
  }

  const [bankLink, sellerLink] =
    await test.step('the operator sets up, and admits a bank and a company', async () => {
      const operator = await follow(installation.setupLink!)
      const fields = { 'Your name': 'Operator', 'E-mail': 'operator@network.example', Password: PASSWORD }
      await submit(operator, fields, 'Create the operator')
      await operator.waitForURL('/operator')

      async function admit(kind: RegExp, details: Record<string, string>): Promise<string> {
        await visit(operator, '/operator')
        const dialog = await openDialog(operator, 'Admit an organization')
        await dialog.getByRole('radio', { name: kind }).check()
        await submit(dialog, details, 'Admit')
        return linkOn(operator)
      }
      const links = [
        await admit(/^Bank/, {
          Name: 'Summit Bank',
          'Routing number': ROUTING.summit,
          'First admin’s e-mail': 'head@summit.example',
        }),
        await admit(/^Company/, { Name: 'Otter Flour Mill', 'First admin’s e-mail': 'owner@mill.example' }),
      ]
      await expectAccessible(operator)
      return links
    })

  const bank = await join(bankLink, 'Head of operations')
  const seller = await join(sellerLink, 'Mill owner')

  const clerk = await test.step('the bank invites a clerk, and the link works once', async () => {
    await expect(bank.getByText('No company banks with you here yet')).toBeVisible()
    await visit(bank, '/settings/members')
    await submit(
      await openDialog(bank, 'Invite a colleague'),
      { 'E-mail': 'clerk@summit.example' },
      'Make the link',
    )
    const link = await linkOn(bank)
    await submit(bank, {}, 'Done')
    await expect(bank.getByRole('cell', { name: /clerk@summit.example/ })).toBeVisible()
    const page = await join(link, 'ACH clerk')
    await visit(bank, link)
    await expect(heading(bank, 'This link does not work')).toBeVisible()
    return page
  })

  const partnerLink =
    await test.step('the seller follows its home page: an account, then a partner', async () => {
      await expect(heading(seller, 'Before you can pay or be paid')).toBeVisible()
      await expectAccessible(seller)
      await seller.getByRole('link', { name: 'Add an account' }).click()
      const dialog = await openDialog(seller, 'Add an account')
      const account = accountOf(ROUTING.summit, SELLER_ACCOUNT)
      await submit(dialog, { ...account, 'Account number again': '7310059191' }, 'Add the account')
      await expect(dialog.getByText('The two account numbers differ')).toBeVisible()
      await submit(dialog, account, 'Add the account')
      await expect(seller.getByRole('row', { name: /ending in 9911.*Summit Bank.*Waiting/ })).toBeVisible()

      await visit(seller, '/')
      await seller.getByRole('link', { name: 'Invite a partner' }).click()
      await submit(seller, { 'Company name': 'Plover Kiosk' }, 'Make the link')
      return linkOn(seller)
    })

  const buyer = await test.step('the partner joins with its own account, and accepts', async () => {
    const page = await follow(partnerLink)
    const person = { 'E-mail': 'owner@kiosk.example', 'Your name': 'Kiosk owner', Password: PASSWORD }
    await submit(page, { ...person, ...accountOf(ROUTING.outside, BUYER_ACCOUNT) }, 'Join and accept')
    await expect(page.getByText('Summit Bank has not accepted Otter Flour Mill yet')).toBeVisible()
    await visit(seller, '/')
    await expect(seller.getByText('Wait for Summit Bank')).toBeVisible()
    return page
  })

  await test.step('the bank looks at the account, and accepts the Originator', async () => {
    await visit(bank, '/')
    await bank.getByRole('link', { name: 'See the company' }).click()
    await expect(heading(bank, 'Otter Flour Mill')).toBeVisible()
    await expectStatus(bank, 'Waiting')
    expect(await bank.content()).not.toContain(SELLER_ACCOUNT)
    await submit(await openDialog(bank, 'Show number'), {}, 'Show and record')
    await expect(bank.getByText(SELLER_ACCOUNT)).toBeVisible()
    await submit(bank, {}, 'Done')

    const dialog = await openDialog(bank, 'Accept')
    await dialog.getByRole('checkbox').check()
    await submit(
      dialog,
      { 'Company id (optional)': COMPANY_ID, 'Limit for one payment': '5,000' },
      'Accept the Originator',
    )
    await expectStatus(bank, 'Accepted')
    await submit(
      await openDialog(bank, 'Suspend'),
      { Reason: 'Papers are missing' },
      'Suspend the Originator',
    )
    await expectStatus(bank, 'Suspended')
    await confirm(bank, 'Restore', 'Restore the Originator')
    await expectStatus(bank, 'Accepted')
    await expectAccessible(bank)

    await visit(seller, '/settings/accounts')
    await expect(seller.getByRole('row', { name: /Accepted.*\$5,000\.00 for one payment/ })).toBeVisible()
    await expect(seller.getByText('Whole account number shown')).toBeVisible()
    await seller.setViewportSize({ width: 375, height: 700 })
    await expectAccessible(seller)
  })

  await test.step('the buyer pays, and the bank’s clerk confirms the file', async () => {
    await startPayment(buyer, 'Otter', 'FIRST-1')
    await keyIn(buyer, 'A-100', '412.50')
    await submitPayment(buyer)
    await expect(heading(buyer, 'Payment scheduled')).toBeVisible()

    expect(readBankFile(await pickUpBankFile(clerk))).toMatchObject([
      { transactionCode: '27', amount: 41_250, dfiAccount: BUYER_ACCOUNT, batch: { companyId: COMPANY_ID } },
    ])
    await openPayment(buyer, 'FIRST-1')
    await expectStatus(buyer, 'Sent')
  })

  await Promise.all(people.map(({ page }) => page.context().close()))
  expect(people.flatMap(({ errors }) => errors)).toEqual([])
})
