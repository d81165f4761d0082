// Characters that Unicode does not decompose into a plain letter and its marks.
const SPELLINGS: Record<string, string> = {
  ß: 'ss', Æ: 'AE', æ: 'ae', Œ: 'OE', œ: 'oe', Ø: 'O', ø: 'o', Đ: 'D', đ: 'd', Ð: 'D', ð: 'd',
  Ł: 'L', ł: 'l', Þ: 'Th', þ: 'th', ı: 'i', '‘': "'", '’': "'", '“': '"', '”': '"', '–': '-', '—': '-',
} // prettier-ignore

export function isPrintableAscii(text: string): boolean {
  return /^[ -~]*$/.test(text)
}

/** One line that Postgres can store: control characters become spaces, and the ends are trimmed. */
export function cleanText(text: string): string {
  if (isPrintableAscii(text)) return text.trim()
  return text
    .toWellFormed()
    .replace(/[\p{Cc}\p{Zl}\p{Zp}\u00a0]+/gu, ' ')
    .replace(/\p{Cf}/gu, '')
    .trim()
}

/** Printable ASCII for the formats that need it. What has no plain spelling becomes `?`. */
export function toAscii(text: string): string {
  if (isPrintableAscii(text)) return text
  return cleanText(text)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/gu, (character) => SPELLINGS[character] ?? '?')
}

/** Cuts a name or a description, never between the halves of a character. */
export function shorten(text: string, length: number): string {
  return text.length <= length
    ? text
    : text
        .slice(0, length)
        .replace(/[\ud800-\udbff]$/, '')
        .trimEnd()
}

/** What is left of a name or a code when case, accents, spacing and punctuation are ignored. */
export function matchKey(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
}

/** `1 payment`, `1,200 payments`. */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? singular : plural}`
}
