import fc from 'fast-check'
import { expect, test } from 'vitest'
import { inChunks, interchange, PASSWORD, paymentSegments } from '@/test/x12-fixtures'
import { toEbcdic } from '@/test/x12-spellings'
import { detectEncoding } from './encoding'
import { maskPasswords } from './mask-passwords'
import { piecesWithout, Splicer } from './splice-interchange'
import { parseX12 } from './x12-parser'

const STYLES = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text.replaceAll('~', '\r\n')),
  (text) => Buffer.from(text.replaceAll('~', '…').replaceAll('*', '¦')),
  (text) => Buffer.from(text.replace(/.{7}/g, '$&\n')),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
  toEbcdic,
]

/** Each group is a list of whether its sets are payments. */
function mixed(groups: boolean[][]) {
  const segments = groups.flatMap((sets, group) => [
    `GS*PO*TANSY*OSPREY*20270301*0815*${group + 1}*X*004010`,
    ...sets.flatMap((isPayment, index) => {
      const body = isPayment ? paymentSegments() : [`BEG*00*SA*PO-${group}-${index}`]
      return [`ST*${isPayment ? 820 : 850}*${1000 + index}`, ...body, `SE*${body.length + 2}*${1000 + index}`]
    }),
    `GE*${sets.length}*${group + 1}`,
  ])
  return [interchange().split('~')[0], ...segments, `IEA*${groups.length}*000000041`, ''].join('~')
}

test('without its payments an interchange is sound, in any encoding and any chunks', async () => {
  const groups = fc.array(fc.array(fc.boolean(), { minLength: 1, maxLength: 14, size: 'max' }), {
    minLength: 1,
    maxLength: 3,
  })
  const property = fc.asyncProperty(
    groups,
    fc.constantFrom(...STYLES),
    fc.integer({ min: 1, max: 900 }),
    async (shape, style, size) => {
      const file = style(mixed(shape))
      const before = parseX12(file)
      const chunks = (async function* () {
        yield* inChunks(file, size)
      })()
      const pieces = piecesWithout(before.interchanges[0], ({ type }) => type === '820')
      const parts = []
      for await (const part of new Splicer(chunks, detectEncoding(file)).copy(pieces)) parts.push(part)

      const after = parseX12(Buffer.concat(parts))
      expect(after.problems).toEqual([])
      expect(after.documents.map(({ reference }) => reference)).toEqual(
        before.documents.flatMap(({ reference }) => reference ?? []),
      )
      expect(after.interchanges[0].groups).toHaveLength(shape.filter((sets) => sets.includes(false)).length)
    },
  )
  await fc.assert(property, { seed: 850, numRuns: 150 })
})

test.each(STYLES)('a password is hidden from the screen, however the file is written (%#)', (style) => {
  const text = maskPasswords(style(mixed([[false]]).repeat(2))).replace(/[\r\n]/g, '')
  expect(text).not.toContain(PASSWORD.slice(0, 4))
  expect(text.match(/•{10}.ZZ.TANSY/g)).toHaveLength(2)
})
