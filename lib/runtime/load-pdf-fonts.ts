import { readFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { PdfFonts } from '@/lib/formats/pdf/write-pdf'

/** The portal's own typeface. Its package exports no font file, so they are found beside one that it does export. */
export async function loadPdfFonts(): Promise<PdfFonts> {
  // Fetched at run time, or the portal's bundler would turn the path into a module id.
  const packages = process.getBuiltinModule('node:module').createRequire(import.meta.url)
  const folder = dirname(packages.resolve('geist/font'))
  const read = (weight: string): Promise<Buffer> =>
    readFile(join(/* turbopackIgnore: true */ folder, 'fonts', 'geist-sans', `Geist-${weight}.ttf`))
  const [regular, bold] = await Promise.all([read('Regular'), read('SemiBold')])
  return { regular, bold }
}
