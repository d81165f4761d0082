import { tidyCell } from '../cell-text'

/** Gathers a cell's text from its runs, leaving out phonetic guides. */
export class RichText {
  private gathered = ''
  private isInText = false
  private isInGuide = false

  open(name: string): void {
    if (name === 'rPh') this.isInGuide = true
    this.isInText = (name === 't' || name === 'v') && !this.isInGuide
  }

  text(text: string): void {
    if (this.isInText) this.gathered += text
  }

  close(name: string): void {
    if (name === 'rPh') this.isInGuide = false
    this.isInText = false
  }

  /** A workbook writes characters that XML cannot hold as `_x000D_`. */
  take(): string {
    const text = this.gathered.replace(/_x([\da-f]{4})_/gi, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    )
    this.gathered = ''
    return tidyCell(text)
  }
}
