import { describe, expect, test } from 'vitest'
import { addDeduction, fillDown, insertLines, newLine, removeRow, setCell } from './draft-lines'
import { moveInGrid } from './move-in-grid'
import { workOutLine } from './work-out-line'

const at = (line, column, deduction = 0) => ({ line, deduction, column })
const invoices = (lines) => lines.map((line) => line.invoice)
const grid = () => [
  ...addDeduction([newLine({ invoice: 'A', gross: '100', deduction: '5', reason: '04' })], 0),
  newLine({ invoice: 'B', gross: '50' }),
  newLine(),
]

describe('editing', () => {
  test('there is always a blank row to type in', () => {
    expect(invoices(setCell([newLine()], at(0, 'invoice'), 'A'))).toEqual(['A', ''])
    expect(invoices(removeRow([newLine({ invoice: 'A' })], 0, 0))).toEqual([''])
  })

  test('removing a further deduction keeps its line', () => {
    expect(removeRow(grid(), 0, 1)[0]).toMatchObject({ invoice: 'A', deductions: [{ amount: '5' }] })
  })

  test('pasted lines overwrite nothing', () => {
    expect(invoices(insertLines(grid(), 0, [newLine({ invoice: 'X' })]))).toEqual(['A', 'X', 'B', ''])
    expect(invoices(insertLines(grid(), 2, [newLine({ invoice: 'X' })]))).toEqual(['A', 'B', 'X', ''])
  })

  test('a pasted column runs down, adding rows as it needs them', () => {
    const lines = fillDown(grid(), at(1, 'gross'), ['1', '', '3'])
    expect(lines.map((line) => line.gross)).toEqual(['100', '1', '', '3', ''])
  })

  test('a pasted amount paid binds the line until one of its amounts is edited', () => {
    const lines = [{ ...newLine({ invoice: 'A', gross: '100' }), statedPaid: '90' }]
    expect(workOutLine(setCell(lines, at(0, 'invoice'), 'B')[0]).paidCents).toBeUndefined()
    expect(workOutLine(setCell(lines, at(0, 'discount'), '4')[0]).paidCents).toBe(9600)
  })
})

test.each([
  ['next', at(0, 'deduction'), at(0, 'reason')],
  ['next', at(0, 'reason'), at(0, 'deduction', 1)],
  ['next', at(1, 'deduction'), at(2, 'invoice')],
  ['next', at(2, 'invoice'), undefined],
  ['previous', at(1, 'invoice'), at(0, 'deduction', 1)],
  ['previous', at(0, 'invoice'), undefined],
  ['down', at(0, 'gross'), at(1, 'gross')],
  ['down', at(0, 'reason'), at(0, 'reason', 1)],
  ['down', at(2, 'gross'), undefined],
  ['up', at(1, 'deduction'), at(0, 'deduction', 1)],
  ['up', at(0, 'gross'), undefined],
])('moving %s from %o', (move, from, to) => expect(moveInGrid(grid(), from, move)).toEqual(to))

describe('working a line out', () => {
  test.each([
    [{ invoice: 'A', gross: '1,000', discount: '20', deduction: '0.10', reason: '04' }, 'invoice', 97_990],
    [{ invoice: 'CM-1', gross: '(12.00)' }, 'credit_memo', -1200],
    [{ deduction: '40', reason: 'Pallets' }, 'deduction', -4000],
    [{ invoice: ' ' }, 'blank', undefined],
  ])('%o', (text, kind, paidCents) => {
    const worked = workOutLine(newLine(text))
    expect([worked.kind, worked.paidCents, worked.problems]).toEqual([kind, paidCents, []])
  })

  test.each([
    [{ gross: '5' }, 'invoice'],
    [{ invoice: '1.23E+11', gross: '5' }, 'invoice'],
    [{ invoice: 'A'.repeat(31), gross: '5' }, 'invoice'],
    [{ invoice: 'A' }, 'gross'],
    [{ invoice: 'A', gross: '999999999999' }, 'gross'],
    [{ invoice: 'A', gross: '5', discount: '6' }, 'discount'],
    [{ invoice: 'A', gross: '5', discount: '2%' }, 'discount'],
    [{ invoice: 'A', gross: '5', deduction: '1' }, 'reason'],
    [{ invoice: 'A', gross: '5', reason: '04' }, 'deduction'],
  ])('%o is marked at %s', (text, column) => {
    expect(workOutLine(newLine(text)).problems).toMatchObject([{ column }])
  })
})
