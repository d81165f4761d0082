import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { writeCsv, type CsvCell } from './write-csv'

async function written(...batches: CsvCell[][]) {
  const columns = [
    { header: 'Value', value: (cell: CsvCell) => cell },
    { header: 'End', value: () => 'x' },
  ]
  let text = ''
  for await (const piece of writeCsv(columns, batches)) text += piece
  return text
}

const readBack = async (...cells: CsvCell[]) =>
  parse(await written(cells))
    .slice(1)
    .map(([value]) => value)

describe('writeCsv', () => {
  it('writes the header once, even with no rows', async () => {
    expect(await written()).toBe('Value,End\r\n')
    expect(await written(['a'], [], ['b'])).toBe('Value,End\r\na,x\r\nb,x\r\n')
  })

  it('keeps amounts and counts as numbers, negative ones too', async () => {
    expect(await readBack({ cents: -123450 }, { cents: 5 }, -3, null, undefined)).toEqual([
      '-1234.50',
      '0.05',
      '-3',
      '',
      '',
    ])
  })

  it.each(['=1+1', '+1', '-1', '@SUM(A1)', '  =1', '\tx', '\rx', '＝1'])(
    'keeps %j from being a formula',
    async (text) => {
      expect(await readBack(text)).toEqual([`'${text}`])
    },
  )

  it('gives a second reader any text back in one cell', async () => {
    const texts = fc.string({ unit: fc.constantFrom(...'ab ,;"\r\n\t=é') }).map((text) => `a${text}`)
    await fc.assert(
      fc.asyncProperty(texts, async (text) => {
        expect(await readBack(text)).toEqual([text])
      }),
      { seed: 1 },
    )
  })
})
