import { readShortDate } from '@/lib/formats/nacha/short-dates'
import { AVAILABILITY, type Bai2Field, type Bai2Layout } from './bai2-layouts'

export interface Bai2Value {
  field: Bai2Field
  value: string
  /** Which piece it starts in: 0 is the record itself, 1 its first continuation. */
  piece: number
}

/**
 * Names each value of a record. `pieces` are the record and its continuations, each without its code.
 * A slash before a continuation acts as a comma. `isOverfull` says that more followed the last field.
 */
export function splitBai2Fields(
  layout: Bai2Layout,
  pieces: readonly string[],
): { values: Bai2Value[]; isOverfull: boolean } {
  const values: Bai2Value[] = []
  let piece = 0
  let at = 0
  const hasMore = (): boolean => piece < pieces.length

  const next = (): string => {
    const text = pieces[piece] ?? ''
    const comma = text.indexOf(',', at)
    const value = comma < 0 ? withoutSlash(text.slice(at)) : text.slice(at, comma).trim()
    at = comma + 1
    if (comma < 0 || at === text.length) [piece, at] = [piece + 1, 0]
    return value
  }
  const rest = (): string => {
    const lines = pieces.slice(piece).map((text, index) => withoutSlash(index === 0 ? text.slice(at) : text))
    piece = pieces.length
    return lines.filter(Boolean).join(' ')
  }
  const take = (field: Bai2Field): string => {
    const start = Math.min(piece, pieces.length - 1)
    const value = field.type === 'text' ? rest() : next()
    values.push({ field, value, piece: start })
    if (field.type !== 'funds') return value
    const funds = value.toUpperCase()
    if (funds === 'S' || funds === 'V') AVAILABILITY[funds].forEach(take)
    else if (funds === 'D')
      for (let parts = Number(take(AVAILABILITY.D[0]!)); parts > 0 && hasMore(); parts--)
        AVAILABILITY.part.forEach(take)
    return value
  }

  layout.fields.forEach(take)
  while (layout.repeats && hasMore()) layout.repeats.forEach(take)
  return { values, isOverfull: /[^\s,/]/.test(rest()) }
}

function withoutSlash(text: string): string {
  return (text.endsWith('/') ? text.slice(0, -1) : text).trim()
}

const FORMS: Partial<Record<Bai2Field['type'], readonly [(value: string) => boolean, string]>> = {
  date: [(value) => /^\d{6}$/.test(value) && !!readShortDate(value), 'a real date, as YYMMDD'],
  time: [(value) => /^(?:(?:[01]\d|2[0-3])[0-5]\d|2400|9999)$/.test(value), 'a time, as HHMM'],
  count: [(value) => /^\d{1,15}$/.test(value), 'a whole number'],
  amount: [
    (value) => /^\+?0*\d{1,15}$/.test(value),
    'cents in up to 15 digits, with no minus sign and no decimal point',
  ],
  signed: [(value) => /^[-+]?\d{1,30}$/.test(value), 'cents in digits, with no decimal point'],
  typeCode: [(value) => /^\d{3}$/.test(value), 'three digits'],
  funds: [(value) => /^[012SDVZ]$/i.test(value), 'one of 0, 1, 2, S, D, V and Z'],
}

/** What the value should have been, if it is wrong. Reading and writing both ask this. */
export function expectedOf(field: Bai2Field, value: string): string | undefined {
  if (value === '') return field.isRequired ? 'filled in' : undefined
  const form = FORMS[field.type]
  return form && !form[0](value) ? form[1] : undefined
}
