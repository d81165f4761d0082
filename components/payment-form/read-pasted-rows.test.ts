import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { formatCents } from '@/lib/core/money'
import { readPastedRows } from './read-pasted-rows'
import { splitPastedText } from './split-pasted-text'
import { totalLines, workOutLine } from './work-out-line'

const table = (rows) => splitPastedText(rows.join('\r\n').replaceAll('|', '\t') + '\r\n')

function paste(rows, answer?) {
  const result = readPastedRows(table(rows), answer)
  if (result.kind !== 'lines') throw new Error(`Expected lines, got ${JSON.stringify(result)}`)
  const paid = result.lines.map((line) => [line.invoice, workOutLine(line).paidCents])
  return {
    ...result,
    paid,
    warnings: result.notes.filter((note) => note.isWarning).map((note) => note.message),
  }
}

describe('splitting', () => {
  test('a quote that does not wrap a cell is text', () => {
    expect(table(['12" pipe|"open|"a" b'])).toEqual([['12" pipe', '"open', '"a" b']])
  })

  test('quoted cells come back whole, whatever they hold', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', '"', '\t', '\n', ',') })
    const rows = fc.array(fc.array(cell, { minLength: 1 }), { minLength: 1 })
    const property = fc.property(rows, (cells) => {
      const text = cells.map((row) => row.map((c) => `"${c.replaceAll('"', '""')}"`).join('\t')).join('\n')
      expect(splitPastedText(text)).toEqual(cells.map((row) => row.map((c) => c.replace(/\s+/g, ' ').trim())))
    })
    fc.assert(property, { seed: 820 })
  })
})

describe('columns', () => {
  test("with no header they are in the grid's order, and the note says so", () => {
    const { paid, notes } = paste([
      '0071|$1,234.56|4.56|30|Freight deducted',
      '',
      'CM-4|(12.00)| $ - ',
      '|||5|Pallet',
    ])
    expect(paid).toEqual([
      ['0071', 120_000],
      ['CM-4', -1200],
      ['', -500],
    ])
    expect(notes[0].message).toContain('Invoice, Invoice amount, Discount, Deduction, Reason.')
  })

  test('a header may be in any order, below a title, among other columns', () => {
    const { paid, notes } = paste([
      'March run',
      'Disc.|Due|GROSS AMT|Discount %|Invoice #',
      '2|3/4/2027|100|2|A-1',
    ])
    expect(paid).toEqual([['A-1', 9800]])
    expect(notes[0].message).toBe('Columns left out: Due, Discount %.')
  })

  test('Amount beside a discount is a question, and either answer is followed', () => {
    const rows = ['Invoice|Amount|Discount', 'A-1|100|2']
    expect(readPastedRows(table(rows))).toEqual({ kind: 'question', heading: 'Amount' })
    expect(paste(rows, 'gross').paid).toEqual([['A-1', 9800]])
    expect(paste(rows, 'paid').lines[0].gross).toBe('102.00')
  })

  test.each([
    ['Invoice|Amount|Discount', 'A-1|98|0.00'],
    ['Invoice|Gross|Discount|Amount', 'A-1|100|2|98'],
    ['Invoice|Amount|Discount|Net', 'A-1|100|2|98'],
    ['Invoice|Gross|Discount|Net', 'A-1|100|(2.00)|98'],
    ['Invoice|Paid', 'A-1|98'],
  ])('%s leaves no doubt', (...rows) => expect(paste(rows).paid).toEqual([['A-1', 9800]]))

  test('two columns that could be the same amount are refused by name', () => {
    expect(readPastedRows(table(['Invoice|Amount|Balance', 'A-1|100|40']))).toMatchObject({
      kind: 'refused',
      message: expect.stringContaining('“Amount” and “Balance”'),
    })
  })

  test('a header alone is refused', () =>
    expect(readPastedRows(table(['Invoice|Amount'])).kind).toBe('refused'))
})

describe('amounts are never guessed', () => {
  test.each(['1.234,56', '12.345', '#REF!', '3/4/2027'])(
    '%s is kept, marked and left out of the total',
    (text) => {
      const { lines } = paste([`A-1|${text}`, 'A-2|5'])
      expect(lines[0].gross).toBe(text)
      expect(workOutLine(lines[0]).problems).toMatchObject([{ column: 'gross' }])
      expect(totalLines(lines)).toMatchObject({ paidCents: 500, doubtfulCount: 1 })
    },
  )

  test('a row that does not add up is marked', () => {
    const [line] = paste(['Invoice|Gross|Paid', 'A-1|100|90']).lines
    expect(workOutLine(line).paidCents).toBeUndefined()
    expect(workOutLine(line).problems[0].message).toMatch(/pays \$90\.00.*come to \$100\.00/)
  })

  test('a negative deduction with nothing to prove its meaning is marked', () => {
    expect(paste(['Invoice|Gross|Deduction|Reason', 'A-1|100|-5|04']).paid).toEqual([['A-1', undefined]])
  })
})

describe('totals rows', () => {
  const rows = ['Invoice|Amount', 'A-1|100', 'TOTAL-2|50']

  test.each([[['Total|$150.00']], [['|150']], [['Subtotal|150', 'Grand total:|150']]])(
    '%s is not paid',
    (totals) => {
      const { paid, warnings, notes } = paste([...rows, ...totals])
      expect(paid).toEqual([
        ['A-1', 10_000],
        ['TOTAL-2', 5000],
      ])
      expect(warnings).toEqual([])
      expect(notes.at(-1).message).toContain('agrees')
    },
  )

  test('one that disagrees is a warning with both figures', () => {
    const { lines, warnings } = paste([...rows, 'Total|175.00'])
    expect(lines).toHaveLength(2)
    expect(warnings).toEqual([expect.stringMatching(/175\.00.*\$150\.00/)])
  })

  test('a last amount that is neither labelled nor the sum cannot be sent as it is', () => {
    expect(workOutLine(paste([...rows, '|175']).lines[2]).problems).toMatchObject([{ column: 'invoice' }])
  })

  test('2,000 rows come to their total exactly', () => {
    const many = Array.from({ length: 2000 }, (_, index) => `A-${index}|${formatCents(index * 101)}`)
    const { lines, warnings } = paste([...many, 'Total|$2,018,990.00'])
    expect(warnings).toEqual([])
    expect(totalLines(lines)).toMatchObject({ lineCount: 2000, paidCents: 201_899_000 })
  })
})
