import { expect, it } from 'vitest'
import { invoiceNumberKey, keysOneSlipFrom } from '@/lib/core/invoice-number'
import { Book } from './book'
import { matchLine } from './match-line'

const invoice = (number, amountCents, more = {}) => ({
  id: number,
  number,
  amountCents,
  openCents: amountCents,
  purchaseOrder: null,
  invoiceDate: '2027-03-01',
  ...more,
})

const match = (invoices, number, paidCents, more = {}) =>
  matchLine({ kind: 'item', qualifier: 'IV', invoice: number, paidCents, ...more }, new Book(invoices), {
    date: '2027-03-10',
  })

const suggests = (invoiceIds, reason) => ({
  state: 'suggested',
  suggestion: { invoiceIds, reason: expect.stringMatching(reason) },
})

it('keys a number without its prefix, punctuation and leading zeros', () => {
  expect(['INV-00481', '#481', 'inv 4.81/a', '000', 'rent', ''].map(invoiceNumberKey)).toEqual([
    '481',
    '481',
    '481A',
    '0',
    'RENT',
    '',
  ])
  const slips = keysOneSlipFrom('481')
  expect(['418', '491', '81', '1481', '481', '184'].map((key) => slips.has(key))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ])
})

it('prefers the exact number, and takes a loose one only if just one invoice fits, paid or not', () => {
  const twins = [invoice('A-7', 500), invoice('B-7', 500, { openCents: 0, purchaseOrder: 'PO1' })]
  expect(match(twins, 'A-7', 500)).toMatchObject({ state: 'matched', basis: 'number' })
  expect(match(twins, '7', 500)).toMatchObject(suggests(['A-7'], /number fits/))
  expect(match([twins[0]], '007', 500)).toMatchObject({ state: 'matched', basis: 'loose_number' })
  expect(match([twins[0]], '7', 500, { qualifier: '11' }).state).toBe('suggested')
})

it('never takes a credit memo for an invoice, or the other way', () => {
  const both = [invoice('INV-7', 500), invoice('CM-7', -500)]
  expect([500, -500].map((cents) => match(both, '7', cents).invoiceId)).toEqual(['INV-7', 'CM-7'])
  expect(match([both[1]], 'INV-7', 500).state).toBe('unmatched')
  expect(match(both, 'CM-7', 500).state).toBe('suggested')
})

it('goes by purchase order only if that has one invoice, and the line names no other', () => {
  const one = [invoice('INV-7', 500, { purchaseOrder: 'PO9' })]
  const order = { purchaseOrder: 'PO9' }
  expect(match(one, '', 300, order)).toMatchObject({ state: 'matched', basis: 'purchase_order' })
  expect(match(one, 'INV-5555', 300, order).state).toBe('suggested')
  expect(match([...one, invoice('INV-8', 300, order)], '', 300, order)).toMatchObject(
    suggests(['INV-8'], /order/),
  )
})

it.each([
  [{ openCents: 400 }, /\$1.00 more than is open/],
  [{ openCents: 0 }, /already paid/],
  [{ reservedCents: 1 }, /under way/],
  [{ cancelledAt: new Date(0) }, /cancelled/],
])('does not post more than is open: %o', (more, reason) => {
  expect(match([invoice('INV-7', 500, more)], 'INV-7', 500)).toMatchObject(suggests(['INV-7'], reason))
})

it('does not post a slip that lands on another invoice, if anything on the line gives it away', () => {
  const run = [
    invoice('INV-481', 900, { purchaseOrder: 'PO1' }),
    invoice('INV-482', 500, { purchaseOrder: 'PO2' }),
  ]
  expect(match(run, 'INV-481', 500)).toMatchObject({
    ...suggests(['INV-482'], /another invoice/),
    invoiceId: null,
  })
  expect(match(run, 'INV-481', 450, { grossCents: 500 }).state).toBe('suggested')
  expect(match(run, 'INV-481', 450, { purchaseOrder: 'PO2' }).state).toBe('suggested')
  expect(match(run, 'INV-481', 500, { grossCents: 900 }).state).toBe('matched')
  expect(match(run, 'INV-481', 450).state).toBe('matched')

  const weekly = [invoice('INV-481', 500), invoice('INV-482', 500, { invoiceDate: '2027-03-08' })]
  expect(match(weekly, 'INV-481', 500, { invoiceDate: '2027-03-08' })).toMatchObject(
    suggests(['INV-482'], /dated/),
  )
  expect(match(weekly, 'INV-481', 500, { invoiceDate: '2027-03-02' }).state).toBe('matched')
})

it('only suggests on an amount, a slip or a sum', () => {
  const some = [invoice('INV-130', 100), invoice('INV-245', 250), invoice('INV-367', 470)]
  expect(match(some, '', 250)).toMatchObject(suggests(['INV-245'], /amount fits/))
  expect(match(some, 'INV-376', 400)).toMatchObject(suggests(['INV-367'], /typing slip/))
  expect(match(some, '', 570)).toMatchObject(suggests(['INV-130', 'INV-367'], /add up to \$5.70/))
  expect(match(some, '', 1).state).toBe('unmatched')
})

it('only suggests an invoice whose prefix and amount both differ from the line', () => {
  const invoices = [invoice('B-1', 10_000)]
  expect(match(invoices, 'E-1', 6100)).toMatchObject(suggests(['B-1'], /prefix/))
  expect(match(invoices, 'E-1', 10_000).state).toBe('matched')
  expect(match(invoices, 'BILL 1', 6100).state).toBe('matched')
})
