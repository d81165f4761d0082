import { interchange, order820 } from '@/test/orders-820'
import { pickUpBankFile, readBankFile } from './steps/bank'
import { chooseFile, dropFile, openPayment, submitDraft } from './steps/buyer'
import { test } from './steps/network-test'
import { button, confirm, download, expectAccessible, expectStatus, heading, visit } from './steps/pages'
import { expectNoRemittance, pickUpRemittance, read820 } from './steps/seller'
import { expect } from './support/fixtures'

const fileOf = (reference, options?) =>
  interchange('bakery', 'mill', [order820('bakery', 'mill', reference, { [reference]: 4100 })], options)

test('an upload goes from the buyer to the seller and on to its bank', async ({ signIn }) => {
  const [buyer, seller, bank] = [await signIn('bakery'), await signIn('mill'), await signIn('summit')]
  const file = interchange('bakery', 'mill', [
    order820('bakery', 'mill', 'RUN-1', { 'F-101': 120_011, 'F-102': 4550 }),
    order820('bakery', 'dairy', 'RUN-2', { 'M-77': 98_012 }),
    order820('bakery', 'mill', 'RUN-3', { 'F-103': 555 }, { totalCents: 777 }),
  ])

  await test.step('the buyer sees a preview, which pays nothing', async () => {
    await dropFile(buyer, 'friday.edi', file)
    await expect(buyer.getByText('Submit to pay $2,225.73 in 2 payments.')).toBeVisible()
    await expectAccessible(buyer)
    await buyer.getByRole('link', { name: /^Rejected/ }).click()
    const table = buyer.getByRole('table')
    await expect(table).not.toContainText('RUN-1')
    await expect(table).toContainText(/RUN-3.*\$5\.55.*segment \d+/)
    await expectNoRemittance(seller, 'RUN-1')
  })

  await test.step('the buyer submits', async () => {
    await submitDraft(buyer)
    await expectStatus(buyer, 'Partly accepted')
    await expect(buyer.getByText('2 payments accepted, for $2,225.73')).toBeVisible()
    await expectAccessible(buyer)
    expect(await download(buyer.getByRole('link', { name: 'Original file' }))).toBe(file)
    expect(await download(buyer.getByRole('link', { name: 'Export' }))).toMatch(
      /RUN-3,.*7\.77,1,pay,rejected/,
    )
    await expect(buyer.locator('main a[href^="/mailbox/"]')).toHaveCount(2)
  })

  await test.step('the seller reads its own remittance and no other', async () => {
    const text = await pickUpRemittance(seller, 'RUN-1')
    expect(read820(text)).toMatchObject({
      BPR: [expect.stringMatching(/^I\*1245\.61\*/)],
      RMR: [
        expect.stringMatching(/^IV\*F-101\*\w*\*1200\.11/),
        expect.stringMatching(/^IV\*F-102\*\w*\*45\.5/),
      ],
    })
    expect(text).not.toMatch(/RUN-2|RUN-3|0062845533/)
    expect((await seller.request.get(buyer.url())).status()).toBe(404)
  })

  await test.step("the seller's bank debits the buyer", async () => {
    const entries = readBankFile(await pickUpBankFile(bank))
    const debit = { transactionCode: '27', dfiAccount: '0062845533' }
    expect(
      entries
        .filter(({ amount }) => [124_561, 98_012, 777, 555].includes(amount))
        .sort((a, b) => b.amount - a.amount),
    ).toMatchObject([
      { amount: 124_561, transactionCode: '27', batch: { entryClassCode: 'CTX', companyId: '9100000001' } },
      { amount: 98_012, ...debit, batch: { entryClassCode: 'CCD', companyId: '9100000002' } },
    ])
    await openPayment(buyer, 'RUN-1')
    await expectStatus(buyer, 'Sent')
    await expectAccessible(buyer)
  })

  await test.step('the same file again pays nothing more', async () => {
    await chooseFile(buyer, 'friday-again.edi', file)
    await expect(buyer.getByText('2 payments were sent before and will not be paid again.')).toBeVisible()
    await expect(button(buyer, /^Submit/)).toBeHidden()
  })
})

test('a file that is bad, a test or discarded pays nothing, and says so', async ({ signIn }) => {
  const buyer = await signIn('bakery')
  const main = buyer.getByRole('main')
  const badFiles = [
    ['empty.edi', '', /The file is empty/],
    ['cut-short.edi', fileOf('UNPAID-1').replace(/GE\*[^]*/, ''), /cut short/],
  ] as const
  for (const [name, content, problem] of badFiles) {
    await chooseFile(buyer, name, content)
    await expect(main).toContainText('Nothing in this file was paid')
    await expect(main).toContainText(problem)
    expect((await download(buyer.getByRole('link', { name: 'Original file' }))).length).toBe(content.length)
  }
  await expect(heading(buyer, 'Acknowledgments')).toBeVisible()
  await expectAccessible(buyer)

  await chooseFile(buyer, 'trial.edi', fileOf('UNPAID-2', { usage: 'T' }))
  await expect(main).toContainText('This is a test file, so it pays nothing')
  await submitDraft(buyer)

  await chooseFile(buyer, 'mistake.edi', fileOf('UNPAID-3'))
  await confirm(buyer, 'Discard', 'Discard')
  await expectStatus(buyer, 'Discarded')

  await visit(buyer, '/payments?q=UNPAID')
  await expect(main).not.toContainText('UNPAID-')
  await visit(buyer, '/uploads?status=rejected&q=cut')
  await expect(buyer.getByRole('row')).toHaveText([/File/, /cut-short\.edi/])
  await expectAccessible(buyer)
})

test('only a clerk or an admin, on a page of the portal, can upload', async ({ signIn, network }) => {
  const [viewer, buyer] = [await signIn('bakery', 'viewer'), await signIn('bakery')]
  await visit(viewer, '/uploads')
  await expect(heading(viewer, 'Uploads')).toBeVisible()
  await expect(button(viewer, 'Choose a file')).toBeHidden()

  const post = (origin) =>
    buyer.request.post('/uploads/receive?organization=org_other', { data: 'ISA', headers: { origin } })
  expect((await post('https://elsewhere.example')).status()).toBe(403)
  expect(await (await post(network.url)).json()).toMatchObject({
    ok: false,
    message: expect.stringContaining('changed organization'),
  })
})
