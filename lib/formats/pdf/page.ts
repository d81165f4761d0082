export type Pdf = PDFKit.PDFDocument

export const MARGIN = 60
/** Of a US Letter page, in points. */
export const WIDTH = 612 - 2 * MARGIN
export const INK = '#1a1d24'
export const MUTED = '#5b6270'
export const RULE = '#d5d8df'

/** Starts a new page unless this one has that much room left, and says whether it did. */
export function makeRoom(pdf: Pdf, height: number): boolean {
  if (pdf.y + height <= pdf.page.height - MARGIN) return false
  pdf.addPage()
  return true
}
