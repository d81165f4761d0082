import { expect, test } from 'vitest'
import { readCsv } from './read-csv'

const TEXT = 'Company;Limit\r\n"Café; L’Étoile";1,000\r\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 with none', utf16(TEXT)],
  ['big-endian UTF-16', utf16(`\ufeff${TEXT}`).swap16()],
  ['the Windows code page', Buffer.from(TEXT.replace('’', '\x92'), 'latin1')],
  ['a separator hint', Buffer.from(`sep=;\r\n${TEXT}`)],
  ['tabs and bare carriage returns', Buffer.from('Company\tLimit\rCafé; L’Étoile\t1,000')],
])('reads %s', (_, bytes) => {
  expect(readCsv(bytes)).toEqual({
    rows: [
      { number: 1, cells: ['Company', 'Limit'] },
      { number: 2, cells: ['Café; L’Étoile', '1,000'] },
    ],
  })
})

test('rows are numbered as a spreadsheet shows them', () => {
  expect(readCsv(Buffer.from('a,b\n\n"two\nlines",c\n,\nd,e'))).toMatchObject({
    rows: [{ number: 1 }, { number: 3 }, { number: 5 }],
  })
})

test('an open quotation and a workbook are refused', () => {
  expect(readCsv(Buffer.from('a\nb\n"c\nd'))).toMatchObject({
    problem: { code: 'unreadable_csv', location: 'row 3' },
  })
  expect(readCsv(Buffer.from('PK\x03\x04\x14'))).toMatchObject({ problem: { code: 'not_csv' } })
})
