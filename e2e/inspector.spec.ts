import { interchange, order820 } from '@/test/orders-820'
import { dropFile } from './steps/buyer'
import { test } from './steps/network-test'
import { button, expectAccessible, heading, visit } from './steps/pages'
import { expect } from './support/fixtures'

const orders = (count) =>
  Array.from({ length: count }, (_, index) =>
    order820('bakery', 'mill', `LOOK-${index}`, { [`L-${index}`]: 700 }),
  )

test('a rejected payment leads to its marked element', async ({ signIn }) => {
  const buyer = await signIn('bakery')
  const short = order820('bakery', 'mill', 'LOOK-SHORT', { 'L-SHORT': 555 }, { totalCents: 777 })
  const status = buyer.locator('main').getByRole('status')

  await test.step('from the upload', async () => {
    await dropFile(buyer, 'look.edi', interchange('bakery', 'mill', [...orders(14), short]))
    await buyer.getByRole('link', { name: 'segment 116, BPR02' }).click()
    await expect(buyer.locator('mark')).toHaveText('7.77')
    await expect(buyer.locator('mark')).toBeInViewport()
    await expect(status).toContainText('Payment amount: $7.77')
    await expectAccessible(buyer)
  })

  await test.step('the keys and the mouse mark both sides', async () => {
    const pointed = buyer.locator('code [aria-current]')
    await buyer.keyboard.press('ArrowRight')
    await expect(pointed).toHaveText('C')
    await expect(status).toContainText('Credit or debit flag: Credit')
    await buyer.getByRole('term').filter({ hasText: 'BPR09' }).hover()
    await expect(pointed).toHaveText(/^•+\d{4}$/)
  })

  await test.step('a large file is dropped in, checked by the worker, and erased', async () => {
    await visit(buyer, '/uploads')
    await buyer.getByRole('link', { name: 'Inspect a file' }).click()
    await expect(heading(buyer, 'Inspector')).toBeVisible()
    const buffer = Buffer.from(interchange('bakery', 'mill', [...orders(2000), short]))
    await buyer.locator('input[type=file]').setInputFiles({ name: 'big.edi', mimeType: 'text/plain', buffer })
    await buyer.getByRole('link', { name: 'Segment 16004, BPR02' }).click()
    await expect(buyer.locator('mark')).toBeInViewport()
    await button(buyer, 'Erase now').click()
    await expect(heading(buyer, 'Inspector')).toBeVisible()
  })
})
