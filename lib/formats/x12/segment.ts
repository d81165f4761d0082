import { elementId } from './grammar/segments'

export interface Segment {
  id: string
  /** Trimmed. The id is at 0, so that BPR02 is at 2. */
  elements: string[]
  /** Its place in the file, from 1. */
  number: number
  /** In bytes from the start of the file: its first byte, and the one after its terminator. */
  offset: number
  end: number
  /** The first element whose letters are in a code page that is not read. */
  garbledAt?: number
}

export function valueAt(segment: Segment, position: number): string {
  return segment.elements[position] ?? ''
}

/** Anything else is never quoted, since a stray piece of a file may be an account number. */
export function isSegmentId(text: string): boolean {
  return /^[A-Z][A-Z0-9]{1,2}$/.test(text)
}

/** A long run of digits is never quoted: in a damaged file, an account number can slip into any place. */
export function mayBeAccountNumber(text: string): boolean {
  return /\d{5}/.test(text)
}

/** `segment 12, BPR02`. */
export function placeOf({ id, number }: Pick<Segment, 'id' | 'number'>, position?: number): string {
  if (!isSegmentId(id)) return `segment ${number}`
  return `segment ${number}, ${position ? elementId(id, position) : id}`
}
