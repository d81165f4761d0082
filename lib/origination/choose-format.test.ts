import { expect, it } from 'vitest'
import { chooseFormat } from './choose-format'

const ALL = ['CCD', 'CCD+', 'CTX']
const many = { originates: ALL, receives: ALL, lineCount: 3, fitsOneAddenda: false, fitsCtx: true }
const one = { lineCount: 1, fitsOneAddenda: true }

it.each([
  [one, 'CCD+', 'line', 'one_line'],
  [{ ...one, receives: null }, 'CCD+', 'line', 'one_line'],
  [{ ...one, receives: ['CCD', 'CTX'] }, 'CTX', 'interchange', 'whole_remittance'],
  [{ lineCount: 1 }, 'CTX', 'interchange', 'whole_remittance'],
  [{}, 'CTX', 'interchange', 'whole_remittance'],
  [{ lineCount: 0 }, 'CCD+', 'reference', 'on_account'],
  [{ fitsCtx: false }, 'CCD+', 'reference', 'too_long_for_ctx'],
  [{ receives: null }, 'CCD+', 'reference', 'receiving_bank_unknown'],
  [{ receives: ['CCD+'] }, 'CCD+', 'reference', 'receiving_bank_lacks_ctx'],
  [{ originates: ['CCD+'] }, 'CCD+', 'reference', 'originating_bank_lacks_ctx'],
  [{ ...one, receives: ['CCD'] }, 'CCD', 'nothing', 'ccd_only'],
  [{ originates: ['CCD'], receives: null }, 'CCD', 'nothing', 'ccd_only'],
])('%j goes as %s', (facts, format, carries, reason) => {
  expect(chooseFormat({ ...many, ...facts })).toEqual({ format, carries, reason })
})

it('has no answer for banks that share no format', () => {
  expect(chooseFormat({ ...many, originates: ['CTX'], receives: ['CCD'] })).toBeUndefined()
})
