import type { Discretion, ExplainedRecord, RecordDraft, Secrecy } from './explainer'

export const MASK = '•'
const SHOWN_CHARS = 4
const LINE_BREAK = '↵'

function lastFour(text: string): string {
  let left = text.replace(/\s/g, '').length
  return text.replace(/\S/g, (character) => (left-- > SHOWN_CHARS ? MASK : character))
}

export function maskLongNumbers(text: string): string {
  // A line break may fall inside a number, in a file that was wrapped at a fixed width.
  return text.replace(/[A-Za-z0-9][A-Za-z0-9\r\n-]*/g, (word) =>
    word.replace(/\D/g, '').length > SHOWN_CHARS ? lastFour(word) : word,
  )
}

/** Each keeps the length, so that positions stay true. */
const MASKS: Record<Secrecy, (text: string, isGuarded: boolean) => string> = {
  password: (text) => text.replace(/\S/g, MASK),
  account: lastFour,
  free: (text, isGuarded) => (isGuarded ? maskLongNumbers(text) : text),
  damaged: (text, isGuarded) => (isGuarded ? text.replace(/\d/g, MASK) : text),
}

/** One visible character for each that a terminal would obey or a browser would hide. */
export function showControls(text: string): string {
  return text.toWellFormed().replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) => {
    const code = character.charCodeAt(0)
    if (character === '\n' || character === '\r') return LINE_BREAK
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\ufffd'.repeat(character.length)
  })
}

/** The one way from a draft to something shown. Values and meanings are read from the masked text. */
export function finishRecord(draft: RecordDraft, { isGuarded }: Discretion): ExplainedRecord {
  let masked = ''
  for (const { start, end, secrecy } of draft.fields) {
    if (secrecy)
      masked +=
        draft.text.slice(masked.length, start) + MASKS[secrecy](draft.text.slice(start, end), isGuarded)
  }
  // Text beyond the last field has no name, and could be anything.
  const named = Math.max(masked.length, draft.fields.at(-1)?.end ?? draft.text.length)
  masked += draft.text.slice(masked.length, named) + MASKS.free(draft.text.slice(named), isGuarded)
  const fields = draft.fields.map(({ id, name, start, end, rank, meaningOf }) => {
    const value = showControls(masked.slice(start, end).replace(/[\r\n]/g, '')).trim()
    return { id, name, start, end, rank, value, meaning: value ? meaningOf?.(value) : undefined }
  })
  return { ...draft, text: showControls(masked), fields }
}

/** A record whose fields cannot be told apart. */
export function unreadableRecord(number: number, name: string, text: string): RecordDraft {
  const field = { id: 'text', name: 'Text', start: 0, end: text.length, secrecy: 'damaged' } as const
  return { number, name, text, depth: 0, fields: [field] }
}
