// A spreadsheet quotes a cell only when it must, so a quote anywhere else, as in `12" pipe`, is text.
const CELL = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/y

/** The rows and trimmed cells of what a spreadsheet puts on the clipboard. Empty rows keep their place. */
export function splitPastedText(pasted: string): string[][] {
  const text = pasted.replace(/\r\n?/g, '\n').replace(/\n+$/, '')
  const rows: string[][] = [[]]
  CELL.lastIndex = 0
  for (;;) {
    const [, quoted, plain = '', ending] = CELL.exec(text)!
    rows.at(-1)!.push((quoted?.replaceAll('""', '"') ?? plain).replace(/\s+/g, ' ').trim())
    if (ending === '') return rows
    if (ending === '\n') rows.push([])
  }
}
