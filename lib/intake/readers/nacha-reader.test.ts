import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { LIMITS } from '@/lib/core/limits'
import { writeLineAddenda } from '@/lib/formats/nacha/ccd-addenda'
import { accountOf, credit, payables, payablesFile } from '@/test/nacha-payables'
import { interchange, order820 } from '@/test/orders-820'
import { nachaReaderFor } from './nacha-reader'

const reader = nachaReaderFor({
  companyIds: ['9100000003'],
  ownsAccount: (_routing, number) => number === accountOf('bakery').accountNumber,
  findFiled: async () => new Set(),
})

async function readChunks(chunks) {
  const reading = reader.open(chunks, { name: 'Wren Bakery', ediId: { qualifier: 'ZZ', id: 'BAKERY' } })
  const orders = []
  for await (const some of reading.orders()) orders.push(...some)
  const faults = orders.map(({ problems }) =>
    problems.filter(({ severity }) => severity === 'error').map(({ code }) => code),
  )
  const problems = reading.problems.toArray()
  return {
    orders,
    faults,
    problems,
    notes: problems.map(({ code }) => code),
    rejectsWhole: reading.rejectsWhole,
  }
}
const read = (...entries) => readChunks([Buffer.from(payablesFile(...entries))])
const ctx = (cents, sets, options?) =>
  credit(
    cents,
    interchange('bakery', 'mill', sets, options).replaceAll('\n', ''),
    {},
    payables({ secCode: 'CTX' }),
  )
const SET = order820('bakery', 'mill', 'CTX-1', { A: 600, B: 400 })

describe('remittance', () => {
  test.each([
    [
      'RMR*IV*A**9.5*10\\ADX*-.5*04\\',
      {
        reference: undefined,
        memo: undefined,
        lines: [{ invoice: 'A', paidCents: 950, adjustments: [{ amountCents: -50 }] }],
      },
    ],
    [
      'TRN*1*CHK9*9100000003~RMR*IV*A**4~RMR*IV*B**5.5~',
      { reference: 'CHK9', lines: [{ paidCents: 400 }, { paidCents: 550 }] },
    ],
    ['RMR*IV*A', { lines: [{ invoice: 'A', paidCents: 950 }] }],
    ['TRN*1*010000000000001\\', { reference: undefined }],
    ['March flour, thanks', { reference: undefined, memo: 'March flour, thanks (MILL-1)', lines: [] }],
    ['REF*IV*77\\', { memo: 'REF*IV*77 (MILL-1)', lines: [] }],
  ])('%s', async (addenda, order) => {
    expect(await read(credit(950, addenda))).toMatchObject({
      orders: [{ amountCents: 950, senderSide: 'buyer', ...order }],
      faults: [[]],
    })
  })

  test('a line that is written as addenda reads back equal', async () => {
    const cents = fc.integer({ min: 1, max: 99_999_999 })
    const property = fc.asyncProperty(
      fc.stringMatching(/^[A-Z0-9-]{1,12}$/),
      cents,
      cents,
      cents,
      async (invoice, paidCents, grossCents, taken) => {
        const line = {
          kind: 'item' as const,
          qualifier: 'IV',
          invoice,
          paidCents,
          grossCents,
          adjustments: [{ amountCents: -taken, reason: '04' }],
        }
        expect((await read(credit(paidCents, writeLineAddenda(line)))).orders[0].lines).toEqual([line])
      },
    )
    await fc.assert(property, { seed: 94, numRuns: 50 })
  })

  test('an ADX can also be read with the old sign, should the agreement say so', async () => {
    const [order] = (await read(credit(950, 'RMR*IV*A**9.5*10\\ADX*.5*04\\'))).orders
    expect(order.linesWithOldSign()).toMatchObject([{ paidCents: 950, adjustments: [{ amountCents: -50 }] }])
  })

  test('a CTX gives its reference and its lines', async () => {
    expect((await read(ctx(1000, [SET]))).orders).toMatchObject([
      { reference: 'CTX-1', isTest: false, lines: [{ invoice: 'A' }, { invoice: 'B' }], problems: [] },
    ])
    expect((await read(ctx(1000, [SET], { usage: 'T' }))).orders).toMatchObject([{ isTest: true }])
  })
})

test.each([
  ['addenda_amount_differs', ctx(1001, [SET])],
  ['addenda_not_820', ctx(2000, [SET, SET])],
  ['account_mismatch', ctx(5, [order820('bakery', 'dairy', 'X', { A: 5 })])],
  ['unsupported_currency', ctx(1000, [SET.toSpliced(2, 0, 'CUR*PR*CAD')])],
  ['wrong_sender', credit(5, '', {}, payables({ companyName: 'FINCH DINER', companyId: '9100000004' }))],
  ['unsupported_entry_class', credit(5, '', {}, payables({ secCode: 'PPD' }))],
  ['retry_order', credit(5, '', {}, payables({ description: 'RETRY PYMT' }))],
])('%s rejects only its own payment', async (code, entry) => {
  expect(await read(entry, credit(7))).toMatchObject({ faults: [[code], []], rejectsWhole: false })
})

test('a fault in an entry or its addenda is placed, and rejects only that payment', async () => {
  const file = payablesFile(credit(5, 'RMR*IV*A**five\\'), credit(6), credit(7)).replace(
    /^622(.{26}0000000006)/m,
    '620$1',
  )
  const { orders, faults, rejectsWhole } = await readChunks([Buffer.from(file)])
  expect(orders[0].problems).toMatchObject([
    { severity: 'error', location: 'record 3, addenda segment 1, RMR04' },
  ])
  expect([faults[1], faults[2], rejectsWhole]).toEqual([['unknown_transaction_code'], [], false])
})

test('offsets, prenotes and reversals are passed over', async () => {
  const elsewhere = { transactionCode: '27', accountNumber: '555000111', identification: '' }
  const { orders, notes } = await read(
    credit(10),
    credit(10, '', { transactionCode: '27', ...accountOf('bakery') }),
    credit(20),
    credit(30),
    credit(50, '', { ...elsewhere, name: 'OFFSET' }),
    credit(0, '', { transactionCode: '23' }),
    credit(60),
    credit(60, '', { ...elsewhere, name: 'OFFSET PRINTING' }),
    credit(10, '', { transactionCode: '27' }, payables({ description: 'REVERSAL' })),
  )
  expect(orders.map(({ senderSide, amountCents }) => `${senderSide} ${amountCents}`)).toEqual([
    'buyer 10',
    'buyer 20',
    'buyer 30',
    'buyer 60',
    'seller 60',
  ])
  expect(notes).toEqual([
    'offset_passed_over',
    'offset_passed_over',
    'prenote_passed_over',
    'reversal_passed_over',
  ])
})

test('a return from a company is refused', async () => {
  const file = payablesFile(credit(5, 'X'))
    .replace(/^622/m, '621')
    .replace(/^705.*/m, `799R03${'0'.repeat(88)}`)
  expect((await readChunks([Buffer.from(file)])).faults).toEqual([['return_from_company']])
})

test('an endless record is given up', async () => {
  function* endless() {
    yield Buffer.from(payablesFile(credit(5)).slice(0, 95))
    for (;;) yield Buffer.alloc(65_536, 'X')
  }
  const { rejectsWhole, problems } = await readChunks(endless())
  expect(rejectsWhole).toBe(true)
  expect(problems.filter(({ severity }) => severity === 'error')).toHaveLength(LIMITS.problemsReported)
})

test('no damage crashes the reader, changes an amount unseen, or shows an account', async () => {
  const sound = Buffer.from(payablesFile(credit(950, 'RMR*IV*A**9.5*10\\ADX*-.5*04\\'), ctx(1000, [SET])))
  const added = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom(...'09*~\\ ').map((text) => Buffer.from(text)),
  )
  const property = fc.asyncProperty(fc.nat(sound.length), fc.nat(2), added, async (at, removed, bytes) => {
    const { orders, faults, problems, rejectsWhole } = await readChunks([
      sound.subarray(0, at),
      bytes,
      sound.subarray(at + removed),
    ])
    expect(JSON.stringify([problems, orders.map((order) => order.problems)])).not.toContain(
      accountOf('mill').accountNumber,
    )
    const paid = rejectsWhole ? [] : orders.filter((_, index) => faults[index].length === 0)
    for (const { amountCents } of paid) expect([950, 1000]).toContain(amountCents)
  })
  await fc.assert(property, { seed: 94, numRuns: 250 })
})
