import { decodeHead, readHead } from '../text-encoding'
import { COMPOUND_SIGNATURE, isPlainText, signatureOf, ZIP_SIGNATURE } from './looks-like-table'
import { readDelimited } from './read-delimited'
import { type OpenFile, type Table, UnreadableTable } from './table'
import { readWorkbook } from './xlsx/read-workbook'

const HEAD_BYTES = 64 * 1024
const ENCRYPTED_STREAM = Buffer.from('EncryptedPackage', 'utf16le')

/** Opens delimited text or an xlsx workbook, told by its content. Throws `UnreadableTable`. */
export async function readTable(open: OpenFile): Promise<Table> {
  const head = await readHead(open(), HEAD_BYTES)
  if (signatureOf(head) === ZIP_SIGNATURE) return readWorkbook(await readHead(open(), Infinity))
  if (signatureOf(head) === COMPOUND_SIGNATURE) throw await refuseCompoundFile(open)
  const text = decodeHead(head)
  if (isPlainText(text)) return readDelimited(open, text)
  const message =
    'This is neither a CSV file nor an xlsx workbook. In your spreadsheet, choose Save As and then one of those.'
  throw new UnreadableTable('file', 'not_a_table', message)
}

async function refuseCompoundFile(open: OpenFile): Promise<UnreadableTable> {
  let window = Buffer.alloc(0)
  for await (const chunk of open()) {
    window = Buffer.concat([window.subarray(-ENCRYPTED_STREAM.length), chunk])
    if (!window.includes(ENCRYPTED_STREAM)) continue
    const message = 'This workbook is protected by a password. Save a copy without one, and send that.'
    return new UnreadableTable('file', 'password_protected', message)
  }
  const message =
    'This is an Excel 97-2003 workbook (.xls) or another old Office file. Choose Save As, and then xlsx or CSV.'
  return new UnreadableTable('file', 'xls_workbook', message)
}
