import fc from 'fast-check'
import { X12Parser } from 'node-x12'
import { describe, expect, test } from 'vitest'
import { errorAt, isError } from '@/lib/core/problems'
import { parseX12 } from '@/lib/formats/x12/x12-parser'
import {
  BUYER,
  BUYER_ACCOUNT,
  inChunks,
  interchange,
  joined,
  PASSWORD,
  paymentSegments,
  segmentsOf,
  SELLER_ACCOUNT,
} from '@/test/x12-fixtures'
import { x12Reader } from './x12-reader'

const byItsProblems = ({ problems }) => ({
  outcome: problems.some(isError) ? 'rejected' : 'accepted',
  problems,
})

/** Reads an upload, lets `judge` stand in for admission, and checks what must hold of every acknowledgment. */
async function upload(content, judge = byItsProblems) {
  const reading = x12Reader.open(inChunks(Buffer.from(content), 97), BUYER)
  const orders = []
  for await (const batch of reading.orders()) orders.push(...batch)

  let controlNumber = 0
  const tools = {
    now: new Date('2027-03-01T15:00:00Z'),
    nextControlNumber: async () => ++controlNumber,
    async *results() {
      if (reading.rejectsWhole) return
      yield orders.map((order, position) => ({
        position,
        reference: order.reference ?? null,
        amountCents: order.amountCents,
        ...judge(order),
      }))
    },
  }
  const acks = {}
  for await (const acknowledgment of reading.acknowledgments(tools)) {
    const text = await joined(acknowledgment.content)
    const { problems, documents } = parseX12(text)
    expect([...problems, ...documents.flatMap((document) => document.problems)]).toEqual([])
    expect(text).toMatch(/^[ -~\n]*$/)
    acks[acknowledgment.format.slice('x12-'.length)] = text
  }
  const problems = reading.problems.toArray()
  const said = JSON.stringify([acks, problems, orders.map((order) => order.problems)])
  for (const secret of [PASSWORD, BUYER_ACCOUNT.number, SELLER_ACCOUNT.number])
    expect(said).not.toContain(secret)
  return { reading, orders, acks, codes: problems.map(({ code }) => code) }
}

const orderOf = async (fields) => (await upload(interchange([paymentSegments(fields)]))).orders[0]
const results = (advice) => segmentsOf(advice, 'OTI').map((oti) => oti.split('*').slice(1, 4).join(' '))

describe('orders', () => {
  test('say what to pay to whom, and where each fact is', async () => {
    const { orders, reading } = await upload(interchange())
    const [order] = orders
    expect(order).toMatchObject({
      intent: 'pay',
      isTest: false,
      markedDebit: false,
      amountCents: 15025,
      payee: { codes: ['V7'], addressee: 'OSPREY' },
      problems: [],
    })
    expect(['amount', 'reference', 'payee', 'payeeAccount', { line: 1 }].map(order.locate)).toEqual([
      'segment 4, BPR02',
      'segment 5, TRN02',
      'segment 7, N1',
      'segment 4, BPR15',
      'segment 10, RMR',
    ])
    expect(reading.envelopes).toMatchObject([{ controlNumber: '000000041', location: 'segment 1, ISA13' }])
  })

  test.each([
    ['D', 'ACH', 'pay'],
    ['U', 'BOP', 'pay'],
    ['X', 'DXC', 'pay'],
    ['I', 'ACH', 'advise'],
    ['I', 'FWT', 'advise'],
    ['H', 'CHK', 'advise'],
    ['C', 'NON', 'advise'],
  ])('handling %s by %s means %s', async (handling, method, intent) => {
    expect(await orderOf({ handling, method })).toMatchObject({ intent, problems: [] })
  })

  test.each([
    [{ method: 'FWT' }, 'wire_order'],
    [{ method: 'CHK' }, 'check_order'],
    [{ method: 'REV' }, 'reversal_order'],
    [{ method: 'CCC' }, 'unsupported_method'],
    [{ method: 'WIRE' }, 'element_too_long'],
    [{ handling: 'P' }, 'prenote_order'],
    [{ handling: 'K' }, 'unsupported_handling'],
    [{ reference: 'PAY-1~CUR*PR*CAD' }, 'unsupported_currency'],
  ])('%o is rejected', async (fields, code) => {
    const segments = paymentSegments(fields).join('~').split('~')
    expect((await upload(interchange([segments]))).orders[0].problems).toMatchObject([
      { severity: 'error', code },
    ])
  })

  test('a debit is marked, and its banks change places', async () => {
    const order = await orderOf({ flag: 'D' })
    expect([order.markedDebit, order.locate('payeeAccount')]).toEqual([true, 'segment 4, BPR09'])
  })
})

describe('acknowledgments', () => {
  test('a sound upload gets a 997 and an 824 that node-x12 reads', async () => {
    const { acks } = await upload(interchange())
    const peer = (text) =>
      new X12Parser(true)
        .parse(text)
        .functionalGroups[0].transactions[0].segments.map(({ tag, elements }) =>
          [tag, ...elements.map(({ value }) => value)].join('*'),
        )
    expect(Object.keys(acks)).toEqual(['824', '997'])
    expect(acks[997]).toContain('*ZZ*OSPREY         *ZZ*TANSY          *')
    expect(peer(acks[997])).toEqual(['AK1*RA*7', 'AK2*820*0001', 'AK5*A', 'AK9*A*1*1*1'])
    expect(peer(acks[824]).slice(1)).toEqual([
      'OTI*TA*TN*PAY-1*TANSY*OSPREY*20270301*0815*7*0001*820',
      'AMT*OP*150.25',
    ])
  })

  test('each set stands alone, and an unreadable one is rejected too', async () => {
    const sets = [
      paymentSegments(),
      paymentSegments({ reference: 'PAY-2', amount: '1O0' }),
      ['NTE**Nothing else'],
    ]
    const { acks, reading } = await upload(interchange(sets))
    expect(reading.rejectsWhole).toBe(false)
    expect(acks[997].replaceAll('\n', '')).toContain(
      'AK2*820*0002~AK3*BPR*2**8~AK4*2**6*1O0~AK5*R*5~AK2*820*0003~AK3*BPR*2**3~AK5*R*5~AK9*P*3*3*1',
    )
    expect(results(acks[824])).toEqual(['TA TN PAY-1', 'TR TN PAY-2', 'TR ZZ 0003'])
  })

  test("admission's reason is in the 824 whole, and the 997 still accepts the syntax", async () => {
    const message = `The lines do not add up. ${'Look again. '.repeat(12)}Then resend.`
    const { acks } = await upload(interchange(), () => ({
      outcome: 'rejected',
      problems: [errorAt('segment 4, BPR02', 'unbalanced', message)],
    }))
    expect(segmentsOf(acks[997], 'AK9')).toEqual(['AK9*A*1*1*1'])
    expect(results(acks[824])).toEqual(['TR TN PAY-1'])
    expect(segmentsOf(acks[824], 'TED')).toEqual(['TED*010*segment 4, BPR02'])
    expect(
      segmentsOf(acks[824], 'NTE')
        .map((note) => note.split('*')[2])
        .join(' '),
    ).toBe(message)
  })

  test('a duplicate is accepted, with a note', async () => {
    const { acks } = await upload(interchange(), () => ({ outcome: 'duplicate', problems: null }))
    expect([results(acks[824]), segmentsOf(acks[824], 'TED')]).toEqual([
      ['TA TN PAY-1'],
      ['TED*006*segment 3'],
    ])
  })

  test('a test is answered as a test, apart from the live interchange beside it', async () => {
    const { acks, orders, reading } = await upload(
      interchange(undefined, { usage: 'T', wantsTa1: true }) + interchange(undefined, { number: 42 }),
    )
    expect(orders.map((order) => order.isTest)).toEqual([true, false])
    expect(reading.envelopes).toMatchObject([{ controlNumber: '000000042' }])
    expect(segmentsOf(acks.ta1, 'TA1')).toEqual(['TA1*000000041*270301*0815*A*000'])
    const usages = [acks.ta1, acks[997], acks[824]].map((text) =>
      segmentsOf(text, 'ISA').map((isa) => isa[102]),
    )
    expect(usages).toEqual([['T'], ['T', 'P'], ['T', 'P']])
  })

  test('005010 is answered in 005010', async () => {
    const reference = 'R'.repeat(45)
    const { acks } = await upload(interchange([paymentSegments({ reference })], { version: '005010X218' }))
    expect(segmentsOf(acks[997], 'AK1')).toEqual(['AK1*RA*7*005010X218'])
    expect(results(acks[824])).toEqual([`TA TN ${reference}`])
  })

  test.each([
    ['cut short', (text) => text.slice(0, text.indexOf('GE*')), '023', 'AK9*R*2*2*0*3'],
    ['a wrong SE count', (text) => text.replace('SE*9*0002', 'SE*3*0002'), '024', 'AK9*R*2*2*0'],
    ['a wrong GE count', (text) => text.replace('GE*2', 'GE*3'), '024', 'AK9*R*3*2*0*5'],
    ['a wrong IEA count', (text) => text.replace('IEA*1', 'IEA*2'), '021', 'AK9*R*2*2*0'],
  ])('with %s, nothing is accepted', async (_, damage, note, summary) => {
    const { acks, reading } = await upload(
      damage(interchange([paymentSegments(), paymentSegments({ reference: 'PAY-2' })])),
    )
    expect(reading.rejectsWhole).toBe(true)
    expect(segmentsOf(acks.ta1, 'TA1')).toEqual([`TA1*000000041*270301*0815*R*${note}`])
    expect(segmentsOf(acks[997], 'AK9')).toEqual([summary])
    expect(results(acks[824])).toEqual(['TR TN PAY-1', 'TR TN PAY-2'])
  })

  test('unusable delimiters get a TA1 alone', async () => {
    const { acks } = await upload(interchange().replace('*>~', '*~'))
    expect(Object.keys(acks)).toEqual(['ta1'])
    expect(acks.ta1).toContain('*R*027~')
  })

  test("another sender's file is refused, and the TA1 goes to whoever signed in", async () => {
    const { acks, codes, reading } = await upload(interchange(undefined, { sender: 'MALLOW' }))
    expect([reading.rejectsWhole, codes, Object.keys(acks)]).toEqual([true, ['wrong_sender'], ['ta1']])
    expect(acks.ta1).toMatch(/ZZ\*TANSY .*TA1\*000000041\*270301\*0815\*R\*006~\nIEA\*0\*/s)
  })

  test('what is for a partner gets no answer from here', async () => {
    const acknowledgment = interchange([['AK1*PO*1', 'AK9*A*1*1*1']], { type: '997', group: 'FA' })
    const order = interchange([['BEG*00']], { type: '850', group: 'PO', wantsTa1: true })
    const { reading, codes, orders, acks } = await upload(acknowledgment + order)
    expect([reading.parcels.length, codes, orders, acks]).toEqual([2, [], [], {}])
  })

  test('an 835 opens as an 820 does, and is forwarded', async () => {
    const { reading, codes } = await upload(interchange([paymentSegments()], { type: '835', group: 'HP' }))
    expect([reading.parcels.length, codes]).toEqual([1, []])
  })

  test.each([
    [{ type: '802', group: 'RA' }, 'AK5*R*1'],
    [{ type: '82O', group: 'HC' }, 'AK5*R*1'],
    [{ type: '810', group: 'RA' }, 'AK5*R*5*1'],
    [{ type: '824', group: 'RA' }, 'AK5*R*5*1'],
    [{ type: '850', group: 'PO' }, 'AK5*R*1'],
  ])('a payment mistyped as %o is refused, not forwarded', async (envelope, answer) => {
    const { reading, codes, acks } = await upload(interchange([paymentSegments()], envelope))
    expect([reading.parcels, codes, segmentsOf(acks[997], 'AK5')]).toEqual([
      [],
      ['not_a_payment_order'],
      [answer],
    ])
  })
})

test('no change to a file crashes the reader, spoils an acknowledgment or gets a damaged file accepted', async () => {
  const detail = ['ENT*1', 'ADX*-1*01', 'RMR*IV*A-1**151.25*160', 'DTM*003*20270101', 'ADX*-8.75*04']
  const tokens = interchange([paymentSegments({ detail }), paymentSegments()], { wantsTa1: true }).split(
    /([*~])/,
  )
  const junk = fc.oneof(
    fc.constantFrom(
      '',
      '*',
      '~',
      '\n',
      '>',
      '^',
      'ISA',
      'IEA',
      'ST',
      'SE',
      'GS',
      '-',
      '005010',
      'constructor',
      '9'.repeat(120),
    ),
    fc.string({ unit: 'binary', maxLength: 5 }),
  )
  const edits = fc.array(fc.tuple(fc.nat(tokens.length - 1), junk), { minLength: 1, maxLength: 4 })
  const property = fc.asyncProperty(edits, async (changes) => {
    const text = changes.reduce((changed, [at, token]) => changed.with(at, token), tokens).join('')
    const { acks, reading } = await upload(text)
    if (reading.rejectsWhole)
      expect(Object.values(acks).join()).not.toMatch(/^(OTI\*TA|AK5\*[AE]|AK9\*[AEP])/m)
  })
  await fc.assert(property, { seed: 820, numRuns: 300 })
})
