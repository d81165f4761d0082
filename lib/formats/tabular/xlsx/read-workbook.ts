import { LIMITS } from '@/lib/core/limits'
import { cleanText, shorten } from '@/lib/core/text'
import { type Sheet, type Table, UnreadableTable } from '../table'
import { Archive, damagedWorkbook } from './archive'
import { describeFormat, type NumberFormat } from './number-cell'
import { readSheetRows, type Workbook } from './read-sheet-rows'
import { RichText } from './rich-text'

interface Link {
  type: string
  path: string
}

export async function readWorkbook(bytes: Buffer): Promise<Table> {
  const archive = await Archive.open(bytes)
  const path = await findWorkbookPart(archive)
  const links = await readLinks(archive, path)
  const partOf = (type: string): string | undefined =>
    [...links.values()].find((link) => link.type === type)?.path
  const workbook: Workbook = {
    archive,
    strings: await readStrings(archive, partOf('sharedStrings')),
    formats: await readFormats(archive, partOf('styles')),
    countsFrom1904: false,
    awaitsCalculation: false,
  }

  const sheets: Sheet[] = []
  const taken = new Set<string>()
  await archive.parse(path, {
    open(name, attributes) {
      if (name === 'workbookPr') workbook.countsFrom1904 ||= /^(?:1|true)$/.test(attributes.date1904 ?? '')
      if (name === 'calcPr') workbook.awaitsCalculation = /^(?:1|true)$/.test(attributes.fullCalcOnLoad ?? '')
      if (name !== 'sheet') return
      const link = links.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '')
      if (!link || taken.has(link.path.toLowerCase())) throw damagedWorkbook()
      taken.add(link.path.toLowerCase())
      if (link.type !== 'worksheet') return
      if (sheets.length === LIMITS.workbookSheets) {
        throw new UnreadableTable(
          'file',
          'too_many_sheets',
          `A workbook can have ${LIMITS.workbookSheets} sheets. Remove those that are not needed.`,
        )
      }
      sheets.push({
        name: shorten(cleanText(attributes.name ?? ''), 40),
        isHidden: /hidden/i.test(attributes.state ?? ''),
        rows: () => readSheetRows(workbook, link.path),
      })
    },
  })
  return { format: 'xlsx', sheets, countsFrom1904: workbook.countsFrom1904 }
}

async function findWorkbookPart(archive: Archive): Promise<string> {
  const refusal = (code: string, what: string): UnreadableTable =>
    new UnreadableTable(
      'file',
      code,
      `This is ${what}. Open it in your spreadsheet, choose Save As, and then xlsx or CSV.`,
    )
  if (archive.has('content.xml')) throw refusal('ods_workbook', 'an OpenDocument file (.ods)')
  if (archive.has('xl/workbook.bin')) throw refusal('xlsb_workbook', 'a binary Excel workbook (.xlsb)')
  if (archive.has('Index/Document.iwa')) throw refusal('numbers_workbook', 'an Apple Numbers file')
  const links = archive.has('_rels/.rels') ? [...(await readLinks(archive, '')).values()] : []
  const path = links.find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml'
  if (archive.has(path) && !/^(?:word|ppt)\//.test(path)) return path
  throw new UnreadableTable(
    'file',
    'not_a_table',
    'This is a zip file or a document, and not a workbook. Send the spreadsheet itself, unzipped.',
  )
}

/** The parts that a part refers to, by their ids. */
async function readLinks(archive: Archive, path: string): Promise<Map<string, Link>> {
  const folder = path.slice(0, path.lastIndexOf('/') + 1)
  const links = new Map<string, Link>()
  await archive.parse(`${folder}_rels/${path.slice(folder.length)}.rels`, {
    open(name, { Id = '', Type = '', Target = '' }) {
      if (name !== 'Relationship') return
      const target = Target.startsWith('/') ? Target.slice(1) : folder + Target
      links.set(Id, {
        type: Type.slice(Type.lastIndexOf('/') + 1),
        path: target.replace(/[^/]+\/\.\.\/|^\.\//, ''),
      })
    },
  })
  return links
}

async function readStrings(archive: Archive, path: string | undefined): Promise<string[]> {
  const strings: string[] = []
  if (!path || !archive.has(path)) return strings
  const rich = new RichText()
  await archive.parse(path, {
    open: (name) => rich.open(name),
    text: (text) => rich.text(text),
    close: (name) => (name === 'si' ? void strings.push(rich.take()) : rich.close(name)),
  })
  return strings
}

/** The number format of each cell style. */
async function readFormats(archive: Archive, path: string | undefined): Promise<NumberFormat[]> {
  const formats: NumberFormat[] = []
  if (!path) return formats
  const own = new Map<number, NumberFormat>()
  let list = ''
  await archive.parse(path, {
    open(name, { numFmtId = '0', formatCode }) {
      const id = Number(numFmtId)
      if (name === 'numFmts' || name === 'cellXfs') list = name
      if (name === 'numFmt' && list === 'numFmts') own.set(id, describeFormat(id, formatCode))
      if (name === 'xf' && list === 'cellXfs') formats.push(own.get(id) ?? describeFormat(id, undefined))
    },
    close(name) {
      if (name === list) list = ''
    },
  })
  return formats
}
