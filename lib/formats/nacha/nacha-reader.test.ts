import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ACCOUNT, batchOf, entryOf, fileOf, readNacha } from '@/test/nacha'
import { looksLikeNacha } from './nacha-reader'

/** Records 1 to 8: header, batch, entry, two addenda, entry, batch control, file control. */
const ctx = batchOf({ secCode: 'CTX' })
const SOUND = fileOf([
  entryOf({ paymentInformation: 'ISA*'.padEnd(85) + '*END' }, ctx),
  entryOf({ amountCents: 100 }, ctx),
])

function edit(text, recordNumber, position, value) {
  const at = (recordNumber - 1) * 95 + position - 1
  return text.slice(0, at) + value + text.slice(at + value.length)
}

const without = (recordNumber) =>
  SOUND.split('\n')
    .toSpliced(recordNumber - 1, 1)
    .join('\n')

/** A bank's answer to an entry. It keeps the count of addenda that the original had. */
function responseOf(draft, addenda) {
  const text = edit(fileOf([draft]), 3, 2, '26')
  return edit(text, 4, 1, addenda.padEnd(79) + '123456780000001')
}

describe('repairs', () => {
  it.each([
    ['CR alone', SOUND.replaceAll('\n', '\r'), []],
    ['a byte order mark, blank lines and Ctrl-Z', `\ufeff${SOUND.replaceAll('\n', '\n\n')}\x1a`, []],
    ['no line breaks', SOUND.replaceAll('\n', ''), ['no_line_breaks']],
    ['trimmed lines', SOUND.replace(/ +$/gm, ''), ['short_record']],
    ['padded lines', SOUND.replaceAll('\n', '   \n'), ['long_record']],
    ['no filler', SOUND.slice(0, 8 * 95), ['missing_filler']],
  ])('reads a file with %s', async (_, text, codes) => {
    const file = await readNacha(text)
    expect(looksLikeNacha(Buffer.from(text))).toBe(true)
    expect(file.codes).toEqual(codes)
    expect(file.problems.every(({ severity }) => severity === 'warning')).toBe(true)
    expect(file.entries).toEqual((await readNacha(SOUND)).entries)
  })

  it.each([
    ['utf8', '\n'],
    ['utf8', ''],
    ['latin1', '\n'],
    ['latin1', ''],
  ])('reads %s with the line ending %j, a byte at a time', async (encoding, ending) => {
    const bytes = Buffer.from(SOUND.replace('ISA* ', 'ISA¦\u00a0').replaceAll('\n', ending), encoding)
    const file = await readNacha(...Array.from(bytes, (byte) => Uint8Array.of(byte)))
    expect(file.entries[0].paymentInformation).toBe('ISA¦\u00a0'.padEnd(85) + '*END')
    expect(file.codes.filter((code) => code !== 'no_line_breaks')).toEqual(['not_ascii'])
  })
})

describe('returns and changes', () => {
  const original = '010000000000042      12345678'

  it('ignores the addenda count of a returned CTX', async () => {
    const text = edit(
      responseOf(entryOf({ paymentInformation: 'x' }, ctx), `799R01${original}`),
      3,
      55,
      '0012',
    )
    const { entries, problems } = await readNacha(text)
    expect(problems).toEqual([])
    expect(entries[0].response).toMatchObject({
      kind: 'return',
      code: 'R01',
      originalTraceNumber: '010000000000042',
    })
  })

  it('accepts a returned prenote, and flags an unlisted code', async () => {
    const prenote = entryOf({ transactionCode: '28', amountCents: 0, paymentInformation: 'x' })
    const { entries, problems } = await readNacha(responseOf(prenote, `799R97${original}`))
    expect(entries[0].response.code).toBe('R97')
    expect(problems).toMatchObject([{ severity: 'warning', code: 'unknown_return_code' }])
  })

  it.each([
    ['C06', '12 345              22'],
    ['C03', '            998877'],
  ])('keeps the positions in the data of a %s', async (code, data) => {
    const zero = entryOf({ transactionCode: '28', amountCents: 0, paymentInformation: 'x' })
    const { entries, problems } = await readNacha(
      edit(responseOf(zero, `798${code}${original}${data}`), 2, 51, 'COR'),
    )
    expect(problems).toEqual([])
    expect(entries[0].response).toMatchObject({ kind: 'change', code, information: data })
  })
})

it('counts and sums an IAT, whose account is elsewhere', async () => {
  let text = edit(fileOf([entryOf({ paymentInformation: 'x' })]), 2, 51, 'IAT')
  text = edit(edit(text, 3, 13, '0001'.padEnd(17)), 3, 40, 'XX12FOREIGN'.padEnd(37))
  const file = await readNacha(edit(text, 4, 2, '10'))
  expect(file).toMatchObject({ debitCents: 29221, problems: [], entries: [{ accountNumber: 'XX12FOREIGN' }] })
})

describe('errors', () => {
  it.each([
    ['empty_file', 'file', ''],
    ['missing_file_header', 'record 1', without(1)],
    ['wrong_constant', 'record 1, Record Size (positions 35-37)', edit(SOUND, 1, 35, '106')],
    ['missing_batch_header', 'record 2', without(2)],
    ['ctp_withdrawn', 'record 2, Standard Entry Class Code (positions 51-53)', edit(SOUND, 2, 51, 'CTP')],
    ['too_many_addenda', 'record 3, Addenda Record Indicator (position 79)', edit(SOUND, 2, 51, 'CCD')],
    ['wrong_service_class', 'record 3, Transaction Code (positions 2-3)', edit(SOUND, 3, 2, '22')],
    ['missing_addenda', 'record 3, Transaction Code (positions 2-3)', edit(SOUND, 3, 2, '26')],
    ['unexpected_amount', 'record 3, Amount (positions 30-39)', edit(SOUND, 3, 2, '28')],
    ['invalid_routing_number', 'record 3, Check Digit (position 12)', edit(SOUND, 3, 12, '1')],
    ['not_numeric', 'record 3, Amount (positions 30-39)', edit(SOUND, 3, 30, '    292.21')],
    ['control_character', 'record 3', edit(SOUND, 3, 60, '\t')],
    ['stray_addenda', 'record 3', without(3)],
    ['addenda_count', 'record 3, Number of Addenda Records (positions 55-58)', without(5)],
    ['addenda_sequence', 'record 4, Addenda Sequence Number (positions 84-87)', without(4)],
    ['addenda_trace', 'record 4, Entry Detail Sequence Number (positions 88-94)', edit(SOUND, 4, 94, '9')],
    ['zero_amount', 'record 6, Amount (positions 30-39)', edit(SOUND, 6, 37, '0')],
    ['unknown_record', 'record 6', edit(SOUND, 6, 1, 'X')],
    [
      'control_mismatch',
      'record 7, Total Debit Entry Dollar Amount (positions 21-32)',
      edit(SOUND, 6, 39, '1'),
    ],
    ['header_mismatch', 'record 7, Company Identification (positions 45-54)', edit(SOUND, 7, 45, '1')],
    ['missing_batch_control', 'record 7', without(7)],
    ['missing_file_control', 'record 9', without(8)],
    ['after_file_control', 'record 11', SOUND + SOUND],
  ])('reports %s at %s', async (code, location, text) => {
    expect((await readNacha(text)).problems).toContainEqual(
      expect.objectContaining({ severity: 'error', code, location }),
    )
  })

  it('still gives the entries of a file that is cut short', async () => {
    const file = await readNacha(SOUND.slice(0, 6 * 95))
    expect(file).toMatchObject({
      entryCount: 2,
      debitCents: 29321,
      codes: ['missing_batch_control', 'missing_file_control'],
    })
  })

  it('never throws, quotes an account or passes a changed total, however the bytes are damaged', async () => {
    const splices = fc.array(fc.tuple(fc.nat(760), fc.nat(100), fc.uint8Array({ maxLength: 3 })), {
      minLength: 1,
      maxLength: 4,
    })
    await fc.assert(
      fc.asyncProperty(splices, async (changes) => {
        let bytes = Buffer.from(SOUND)
        for (const [at, cut, added] of changes)
          bytes = Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)])
        const { problems, debitCents } = await readNacha(bytes)
        expect(JSON.stringify(problems).replaceAll(/[,.]/g, '')).not.toContain(ACCOUNT.slice(2))
        expect(debitCents === 29321 || problems.some(({ severity }) => severity === 'error')).toBe(true)
      }),
      { seed: 3, numRuns: 1000 },
    )
  })

  it.each(['', 'ISA*00*', '101,Payee,Amount\n', '01,SENDER,RECEIVER,270309,1000,1,,,2/'])(
    'does not take %j for NACHA',
    (text) => {
      expect(looksLikeNacha(Buffer.from(text))).toBe(false)
    },
  )
})
