import { crc32, deflateRawSync } from 'node:zlib'

/** Text, a number, or a cell's raw parts. `style` is an index into `FORMATS`. */
export type TestCell = string | number | { value?: string; style?: number; type?: string; formula?: string }

export interface TestSheet {
  name?: string
  state?: string
  rows: TestCell[][]
  hiddenRows?: number[]
  merges?: string[]
}

export const STYLE = { date: 1, sixDigits: 2, prefixed: 3, dollars: 4, percent: 5, euros: 6, ownDate: 7 }
const FORMATS = [
  0,
  14,
  '000000',
  '"INV-"00000',
  '"$"#,##0.00_);[Red]\\("$"#,##0.00\\)',
  9,
  '#,##0.00\\ [$€-407]',
  'yyyy\\-mm\\-dd',
]
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships'
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'

const escape = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;')

/** `statedBytes` lets a test lie about a part's size. */
export function zip(parts: Record<string, string>, statedBytes: Record<string, number> = {}): Buffer {
  const [bodies, directory]: [Buffer[], Buffer[]] = [[], []]
  const little = (...fields: [value: number, bytes: number][]): Buffer =>
    Buffer.concat(
      fields.map(([value, bytes]) =>
        Buffer.from(value.toString(16).padStart(bytes * 2, '0'), 'hex').reverse(),
      ),
    )
  for (const [path, text] of Object.entries(parts)) {
    const [name, plain] = [Buffer.from(path), Buffer.from(text)]
    const packed = deflateRawSync(plain)
    const common = little(
      [20, 2],
      [0, 2],
      [8, 2],
      [0x210000, 4],
      [crc32(plain), 4],
      [packed.length, 4],
      [statedBytes[path] ?? plain.length, 4],
      [name.length, 4],
    )
    directory.push(
      little([0x02014b50, 4], [20, 2]),
      common,
      little([0, 10], [Buffer.concat(bodies).length, 4]),
      name,
    )
    bodies.push(little([0x04034b50, 4]), common, name, packed)
  }
  const [body, listing, count] = [Buffer.concat(bodies), Buffer.concat(directory), Object.keys(parts).length]
  return Buffer.concat([
    body,
    listing,
    little([0x06054b50, 8], [count, 2], [count, 2], [listing.length, 4], [body.length, 6]),
  ])
}

/** The parts of a workbook, laid out as Excel does it. */
export function workbookParts(sheets: TestSheet[], countsFrom1904 = false): Record<string, string> {
  const strings: string[] = []
  const writeCell = (cell: TestCell, place: string): string => {
    if (cell === '') return ''
    if (typeof cell === 'string') return `<c r="${place}" t="s"><v>${strings.push(cell) - 1}</v></c>`
    const {
      value = '',
      style = 0,
      type = 'n',
      formula,
    } = typeof cell === 'number' ? { value: String(cell) } : cell
    return `<c r="${place}" s="${style}" t="${type}">${formula ? `<f>${formula}</f>` : ''}<v>${value}</v></c>`
  }
  const writeSheet = ({ rows, hiddenRows = [], merges = [] }: TestSheet): string => {
    const data = rows.map((cells, index) => {
      const written = cells.map((cell, column) =>
        writeCell(cell, String.fromCharCode(65 + column) + (index + 1)),
      )
      return `<row r="${index + 1}"${hiddenRows.includes(index + 1) ? ' hidden="1"' : ''}>${written.join('')}</row>`
    })
    const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('')
    return `<worksheet ${MAIN}><sheetData>${data.join('')}</sheetData>${merged && `<mergeCells>${merged}</mergeCells>`}</worksheet>`
  }
  const links = (...all: [type: string, target: string][]): string =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${all.map(([type, target], index) => `<Relationship Id="r${index}" Type="${RELATIONS}/${type}" Target="${target}"/>`).join('')}</Relationships>`
  const paths = sheets.map((_, index) => `worksheets/sheet${index + 1}.xml`)
  const listed = sheets.map(
    ({ name, state = 'visible' }, index) =>
      `<sheet name="${name ?? `Sheet${index + 1}`}" sheetId="${index + 1}" state="${state}" r:id="r${index}"/>`,
  )
  const ownFormats = FORMATS.map((format, index) =>
    typeof format === 'string' ? `<numFmt numFmtId="${164 + index}" formatCode="${escape(format)}"/>` : '',
  )
  const styles = FORMATS.map(
    (format, index) => `<xf numFmtId="${typeof format === 'string' ? 164 + index : format}"/>`,
  )
  return {
    '[Content_Types].xml': '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"/>',
    '_rels/.rels': links(['officeDocument', 'xl/workbook.xml']),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><workbookPr date1904="${Number(countsFrom1904)}"/><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(
      ...paths.map((path): [string, string] => ['worksheet', path]),
      ['styles', 'styles.xml'],
      ['sharedStrings', 'sharedStrings.xml'],
    ),
    'xl/styles.xml': `<styleSheet ${MAIN}><numFmts>${ownFormats.join('')}</numFmts><cellStyleXfs><xf numFmtId="0"/></cellStyleXfs><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(sheets.map((sheet, index) => [`xl/${paths[index]}`, writeSheet(sheet)])),
    'xl/sharedStrings.xml': `<sst ${MAIN}>${strings.map((text) => `<si><t>${escape(text)}</t></si>`).join('')}</sst>`,
  }
}

export function workbook(...sheets: TestSheet[]): Buffer {
  return zip(workbookParts(sheets))
}
