import { crc32 } from 'node:zlib'
import sax from 'sax'
import yauzl from 'yauzl'
import { LIMITS } from '@/lib/core/limits'
import { decodeText } from '../../text-encoding'
import { UnreadableTable } from '../table'

const MOST_PARTS = 10_000

/** Names come without their namespace prefix, which some writers add. */
export interface XmlHandlers {
  open(name: string, attributes: Record<string, string>): void
  text?(text: string): void
  close?(name: string): void
}

export function damagedWorkbook(): UnreadableTable {
  const message =
    'The workbook is damaged or cut short. Open it in your spreadsheet, save it again, and send that.'
  return new UnreadableTable('file', 'damaged_workbook', message)
}

/** The parts of a zipped workbook. */
export class Archive {
  private readonly opened = new Set<yauzl.Entry>()
  private unzippedBytes = 0

  private constructor(
    private readonly zip: yauzl.ZipFile,
    private readonly entries: ReadonlyMap<string, yauzl.Entry>,
  ) {}

  static open(bytes: Buffer): Promise<Archive> {
    return new Promise((resolve, reject) => {
      yauzl.fromBuffer(bytes, { lazyEntries: true, validateEntrySizes: true }, (error, zip) => {
        if (error || zip.entryCount > MOST_PARTS) return reject(damagedWorkbook())
        const entries = new Map<string, yauzl.Entry>()
        zip.on('error', () => reject(damagedWorkbook()))
        zip.on('end', () => resolve(new Archive(zip, entries)))
        zip.on('entry', (entry: yauzl.Entry) => {
          entries.set(entry.fileName.toLowerCase(), entry)
          zip.readEntry()
        })
        zip.readEntry()
      })
    })
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase())
  }

  text(path: string): AsyncGenerator<string> {
    return decodeText(this.inflate(path), 'utf-8')
  }

  /** Pauses after each piece of the part, so that the caller can pass on what its handlers gathered. */
  async *walk(path: string, handlers: XmlHandlers): AsyncGenerator<void> {
    const local = (name: string): string => name.slice(name.indexOf(':') + 1)
    const parser = sax.parser(true)
    parser.onerror = () => {
      throw damagedWorkbook()
    }
    parser.onopentag = ({ name, attributes }) =>
      handlers.open(local(name), attributes as Record<string, string>)
    parser.ontext = parser.oncdata = (text) => handlers.text?.(text)
    parser.onclosetag = (name) => handlers.close?.(local(name))
    for await (const piece of this.text(path)) {
      parser.write(piece)
      yield
    }
    parser.close()
  }

  async parse(path: string, handlers: XmlHandlers): Promise<void> {
    const steps = this.walk(path, handlers)
    while (!(await steps.next()).done);
  }

  /** yauzl stops inflating a part once it outgrows its stated size, so the stated sizes are a true bound. */
  private async *inflate(path: string): AsyncGenerator<Buffer> {
    const entry = this.entries.get(path.toLowerCase())
    if (!entry) throw damagedWorkbook()
    if (entry.isEncrypted()) {
      throw new UnreadableTable(
        'file',
        'password_protected',
        'This file is protected by a password. Save a copy without one, and send that.',
      )
    }
    if (!this.opened.has(entry)) this.unzippedBytes += entry.uncompressedSize
    this.opened.add(entry)
    if (this.unzippedBytes > LIMITS.unzippedBytes) {
      const message = `The workbook unzips to more than ${LIMITS.unzippedBytes / 2 ** 20} MiB. Remove the sheets that are not needed, or save it as CSV.`
      throw new UnreadableTable('file', 'unzipped_too_large', message)
    }

    let checksum = 0
    try {
      const chunks = await new Promise<AsyncIterable<Buffer>>((resolve, reject) =>
        this.zip.openReadStream(entry, (error, stream) => (error ? reject(error) : resolve(stream))),
      )
      for await (const chunk of chunks) {
        checksum = crc32(chunk, checksum)
        yield chunk
      }
    } catch {
      throw damagedWorkbook()
    }
    // yauzl leaves this check to its caller, and a changed byte can be a changed amount.
    if (checksum !== entry.crc32) throw damagedWorkbook()
  }
}
