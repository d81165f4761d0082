import { decodeHead } from '../text-encoding'
import type { TableFormat } from './table'

export const ZIP_SIGNATURE = '504b0304'
/** The container of .xls files, and of any workbook with a password. */
export const COMPOUND_SIGNATURE = 'd0cf11e0'
const DOS_END_OF_FILE = '\x1a'

export function signatureOf(head: Uint8Array): string {
  return Buffer.from(head.subarray(0, 4)).toString('hex')
}

/** Text, and not one of the kinds that are full of commas without being a table. */
export function isPlainText(text: string): boolean {
  const controls = text.replaceAll(DOS_END_OF_FILE, '').replace(/[\t\n\f\r\u0080-\u009f]/g, '')
  return !/\p{Cc}/u.test(controls) && !/^\s*(?:%PDF|<[?!a-z]|\{|\[\s*[{["])/i.test(text)
}

/** Other workbooks count as `xlsx` here, so that `readTable` can refuse them by name. */
export function looksLikeTable(head: Uint8Array): TableFormat | undefined {
  if ([ZIP_SIGNATURE, COMPOUND_SIGNATURE].includes(signatureOf(head))) return 'xlsx'
  const text = decodeHead(head)
  return isPlainText(text) && /[,;|]|\S\t/.test(text) ? 'csv' : undefined
}
