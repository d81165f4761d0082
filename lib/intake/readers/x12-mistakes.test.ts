import { describe, expect, test } from 'vitest'
import { checkBalance } from '@/lib/core/check-balance'
import { InterchangeWriter } from '@/lib/formats/x12/interchange-writer'
import { looksLikeX12, parseX12 } from '@/lib/formats/x12/x12-parser'
import { BUYER, interchange, paymentSegments, SELLER, SELLER_ACCOUNT, segmentsOf } from '@/test/x12-fixtures'
import { SPELLINGS } from '@/test/x12-spellings'
import { orderFrom820 } from './x12-order'

// Each test is named for an input that other X12 software has got wrong. Those that need an agreement are in
// x12-mistakes.db.test.ts.

const plain = interchange()
const withDetail = (amount, detail) => interchange([paymentSegments({ amount, detail })])
const invoice = (...body) => interchange([['BIG*20270301*INV-7', ...body]], { type: '810', group: 'IN' })

function read(content) {
  const { documents, problems, interchanges } = parseX12(content)
  const orders = documents
    .filter(({ payment }) => payment)
    .map((one) => orderFrom820(one.set, one.payment, one.problems))
  const all = [...problems, ...documents.flatMap((one) => one.problems), ...orders.flatMap(checkBalance)]
  const found = all.map(({ severity, code, location }) => `${severity} ${code} at ${location}`)
  return { ...documents[0], documents, interchanges, order: orders[0], all, found }
}

function write(fill) {
  const envelope = {
    sender: BUYER.ediId,
    receiver: SELLER.ediId,
    controlNumber: 5,
    now: new Date('2027-03-01T15:00Z'),
  }
  const writer = new InterchangeWriter(envelope)
  writer.openGroup('RA')
  writer.openSet('820')
  fill(writer)
  writer.closeSet()
  writer.closeGroup()
  return writer.close()
}

describe('reads as the plain file does', () => {
  test.each(
    Object.entries({
      ...SPELLINGS,
      'LF as the terminator, with : in ISA11 and > in ISA16': plain
        .replace('*U*00401', '*:*00501')
        .replaceAll('~', '\n')
        .trimEnd(),
      'ISA02 and ISA04 all spaces': plain.replace(/\*01\*\w{10}/, `*00*${' '.repeat(10)}`),
    }),
  )('%s', (_, content) => {
    expect(looksLikeX12(Buffer.from(content))).toBe(true)
    expect(read(content).found).toEqual([])
    expect(read(content).payment).toEqual(read(plain).payment)
  })

  test.each([
    [
      'ISA fields shorter than their widths',
      plain.replace('TANSY          ', 'TANSY'),
      'header_not_padded at segment 1, ISA',
    ],
    [
      'a blank ISA02 lost on a trip through XML',
      plain.replace('*00*          *', '*00**'),
      'header_not_padded at segment 1, ISA',
    ],
    [
      'a space between ISA16 and the terminator',
      plain.replace('>~', '> ~'),
      'stray_space at segment 1, ISA16',
    ],
    ['GS01 HC around an 820', interchange(undefined, { group: 'HC' }), 'wrong_group at segment 3, ST01'],
  ])('%s, with a warning', (_, content, warning) => {
    expect(read(content).found).toEqual([`warning ${warning}`])
    expect(read(content).payment).toEqual(read(plain).payment)
  })

  test.each([
    ['with CRLF after its terminators and without', plain.replaceAll('~', '~\r\n')],
    ['with different separators', plain.replaceAll('*', '|').replaceAll('~', '\n')],
  ])('interchanges in one file, %s', (_, other) => {
    const { documents, found } = read(other + plain + other)
    expect([documents.map(({ payment }) => payment.amountCents), found]).toEqual([[15025, 15025, 15025], []])
  })
})

describe('delimiters', () => {
  test.each([plain, plain.replaceAll('~', '~\n')])('ISA16 absent is refused by name', (text) => {
    expect(read(text.replace('*>~', '*~')).found).toEqual(['error bad_delimiter at segment 1, ISA16'])
  })

  test.each(['00401', '00501'])('U in ISA11 of %s does not split an id with a U', (version) => {
    expect(read(plain.replace('00401*', `${version}*`).replace('PAY-1', 'RUN-U1')).payment.reference).toBe(
      'RUN-U1',
    )
  })

  test('the name ISAAC is no header, even at the start of a line or of a file', () => {
    const { payment, interchanges, found } = read(plain.replace('OSPREY MILLS', '\r\nISAAC MILLS'))
    expect([payment.payee.name, interchanges.length, found]).toEqual(['ISAAC MILLS', 1, []])
    expect(looksLikeX12(Buffer.from('ISAAC,12.50'))).toBe(false)
  })

  test('adjacent empty elements keep their places', () => {
    const { payment, found } = read(plain.replace(/BPR[^~]*/, `BPR*C*150.25*C*ACH${'*'.repeat(12)}20270305`))
    expect([payment.date, found]).toEqual(['2027-03-05', []])
  })
})

describe('characters', () => {
  test.each(['utf8', 'latin1', 'utf16le'])('an umlaut is read from %s', (encoding) => {
    expect(read(Buffer.from(plain.replace('OSPREY MILLS', 'MÜHLE'), encoding)).payment.payee.name).toBe(
      'MÜHLE',
    )
  })

  test.each([
    ['Cyrillic', '\xcc\xe5\xeb\xfc\xed\xe8\xf6\xe0', ['warning unknown_code_page at segment 7, N102']],
    ['Chinese', 'Caf\xa8\xa6', ['warning unknown_code_page at segment 7, N102']],
    ['Western', 'Concei\xe7\xe3o Jos\xe9\x92s', []],
  ])('a name in a %s code page is read, with a warning if it may be wrong', (_, name, expected) => {
    expect(read(Buffer.from(plain.replace('OSPREY MILLS', name), 'latin1')).found).toEqual(expected)
  })

  test('one single-byte letter does not garble the UTF-8 beside it', () => {
    const { payment } = read(Buffer.from(plain.replace('OSPREY MILLS', 'Zo\xeb M\xc3\xbchle'), 'latin1'))
    expect(payment.payee.name).toBe('Zoë Mühle')
  })

  test('an umlaut is written as ASCII', () => {
    expect(
      segmentsOf(
        write((writer) => writer.add('N1', 'PE', 'MÜHLE')),
        'N1',
      )[0],
    ).toMatch(/^N1\*PE\*MUE?HLE$/)
  })

  test('one non-ASCII byte in an amount is reported at its element, and the rest is read', () => {
    const { found, payment } = read(Buffer.from(plain.replace('*150.25', '*\xa3150.25'), 'latin1'))
    expect(found).toContain('error invalid_number at segment 4, BPR02')
    expect(payment.lines).toHaveLength(2)
  })

  test('an apostrophe is plain data, and a real delimiter is removed', () => {
    expect(read(plain.replace('OSPREY MILLS', "O'SPREY\\'S")).payment.payee.name).toBe("O'SPREY\\'S")
    expect(
      segmentsOf(
        write((writer) => writer.add('N1', 'PE', "O'SPREY*SONS~CO")),
        'N1',
      ),
    ).toEqual(["N1*PE*O'SPREY SONS CO"])
  })
})

describe('amounts', () => {
  test('TDS*9588 is $95.88, and the same digits in a BPR are $9,588.00', () => {
    expect(read(invoice('TDS*9588')).invoice.amountCents).toBe(9588)
    expect(read(withDetail('9588', [])).payment.amountCents).toBe(958_800)
  })

  test('SAC05 with a decimal point is reported, and cannot be written', () => {
    expect(read(invoice('TDS*9588', 'SAC*C*D240***12.50')).found).toEqual([
      'warning invalid_number at segment 6, SAC05',
    ])
    const charge = (amount) => write((writer) => writer.add('SAC', 'C', 'D240', undefined, undefined, amount))
    expect(() => charge('12.50')).toThrow('SAC05')
    expect(charge('1250')).toContain('SAC*C*D240***1250~')
  })

  test('a negative RMR04 is a credit taken', () => {
    const { payment, found } = read(withDetail('70', ['ENT*1', 'RMR*IV*A-1**100', 'RMR*CM*C-1**-30']))
    expect([payment.lines.map(({ paidCents }) => paidCents), found]).toEqual([[10_000, -3000], []])
  })

  test('an amount that has lost its decimal point does not balance', () => {
    expect(read(plain.replace('*150.25', '*15025')).found).toEqual(['error unbalanced at segment 4, BPR02'])
  })

  test('a missing BPR11 slot is refused, not guessed at, and the account is never quoted', () => {
    const { found, all, payment } = read(plain.replace('1555000111**', '1555000111*'))
    expect(found).toContain('error bank_details_shifted at segment 4, BPR12')
    expect(payment.payee.account).toBeUndefined()
    expect(JSON.stringify(all)).not.toContain(SELLER_ACCOUNT.number)
  })
})

test('content errors do not abort the parse: the envelope comes with every error', () => {
  const faulty = [paymentSegments({ amount: 'TEN', date: '20271399' }), paymentSegments({ handling: 'Q' })]
  const { documents, interchanges } = read(interchange([...faulty, paymentSegments()]))
  expect(documents.map(({ problems }) => problems.length)).toEqual([2, 1, 0])
  expect(interchanges).toMatchObject([{ controlNumber: '000000041', groups: [{ controlNumber: '7' }] }])
})

describe('writing', () => {
  test('an ISA is 106 bytes, with its blank ISA02 and ISA04 padded', () => {
    expect(write(() => {}).indexOf('~') + 1).toBe(106)
  })

  test('an empty segment is left out, and every trailer is computed', () => {
    const text = write((writer) => {
      writer.add('TRN', '1', 'PAY-1', undefined, '')
      writer.add('N4', undefined, '')
    })
    expect(text.split('~\n').slice(2)).toEqual([
      'ST*820*0001',
      'TRN*1*PAY-1',
      'SE*3*0001',
      'GE*1*5',
      'IEA*1*000000005',
      '',
    ])
  })
})
