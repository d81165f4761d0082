import type { InterchangeNote } from './grammar/acknowledgment-segments'

export interface Delimiters {
  element: string
  component: string
  /** `\n` stands for CR, LF or both. */
  terminator: string
}

export interface Header {
  /** As sent, with their padding. */
  elements: string[]
  delimiters: Delimiters
  /** Characters used, with the terminator. */
  length: number
  hasSpaceBeforeTerminator: boolean
}

/** A reason why nothing more can be read. */
export interface Stoppage {
  note: InterchangeNote
  code: string
  message: string
  /** The ISA element to blame. */
  position?: number
  /** The header's elements, where they are in their places and a TA1 can answer them. */
  elements?: string[]
}

/** Room for an ISA, the line breaks of a wrapped one, and the segment after it. */
export const HEADER_WINDOW = 512
const ISA_ELEMENTS = 16
const ALPHANUMERIC = /^[A-Za-z0-9]/
// One character, where several bytes of UTF-8 count as one.
const CHARACTER = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[^]/g

const REEXPORT = 'Export the file again from the system that made it.'
const NOT_ISA: Stoppage = {
  note: '022',
  code: 'header_missing',
  message:
    'An X12 interchange must start here with a header (ISA), and this text is not one. Remove it, or export the file again.',
}
const CUT_SHORT: Stoppage = {
  note: '023',
  code: 'cut_short',
  message: `The interchange header (ISA) ends before its 16 elements and its terminator. ${REEXPORT}`,
}
const BAD_SEPARATOR: Stoppage = {
  note: '026',
  code: 'bad_delimiter',
  message:
    'The character after ISA separates the elements, so it cannot be a letter, a digit or a space. Use one such as *.',
}
const BAD_COMPONENT: Stoppage = {
  note: '027',
  code: 'bad_delimiter',
  position: 16,
  message:
    'The header must end with a component separator (ISA16) and then a segment terminator, such as >~. ' +
    'One is missing, repeated, or a letter or a digit. Check that the header has all 16 elements.',
}

/** Finds the delimiters by counting separators, since many senders do not pad the ISA to its fixed width. */
export function readHeader(window: string): Header | Stoppage {
  const characters = window.match(CHARACTER) ?? []
  let index = 0
  const next = (): string | undefined => {
    while (isLineBreak(characters[index])) index++
    return characters[index++]
  }

  if (next() !== 'I' || next() !== 'S' || next() !== 'A') return NOT_ISA
  const element = next()
  if (element === undefined) return CUT_SHORT
  if (element === ' ' || ALPHANUMERIC.test(element)) return BAD_SEPARATOR

  const elements = ['ISA']
  for (let value = ''; elements.length < ISA_ELEMENTS;) {
    const character = next()
    if (character === undefined) return CUT_SHORT
    if (character !== element) value += character
    else {
      elements.push(value)
      value = ''
    }
  }
  const component = next()
  if (component === undefined) return CUT_SHORT
  elements.push(component)
  // A stray separator shifts the elements, and could put the password where the sender's id belongs.
  const badComponent = /^[PTI]$/.test(elements[15]!) ? { ...BAD_COMPONENT, elements } : BAD_COMPONENT

  const hasSpaceBeforeTerminator = characters[index] === ' '
  while (characters[index] === ' ') index++
  let terminator = characters[index++]
  if (terminator === undefined) return CUT_SHORT
  if (isLineBreak(terminator)) {
    // A line break here ends the segment if a segment follows, and is only a wrap if a terminator does.
    const after = characters.findIndex((character, at) => at >= index && !/^[\r\n \t]$/.test(character))
    if (after < 0 || ALPHANUMERIC.test(characters[after]!)) {
      terminator = '\n'
      // When the next line ends as this one does, what looked like ISA16 is the terminator.
      const nextLine = characters
        .slice(after)
        .join('')
        .split(/[\r\n]/, 1)[0]!
      if (after >= 0 && component !== ' ' && nextLine.endsWith(component)) return badComponent
    } else {
      terminator = characters[after]!
      index = after + 1
    }
  }
  const isDistinct = new Set([element, component, terminator]).size === 3
  if (!isDistinct || ALPHANUMERIC.test(component) || ALPHANUMERIC.test(terminator)) return badComponent

  const length = characters.slice(0, index).join('').length
  return { elements, delimiters: { element, component, terminator }, length, hasSpaceBeforeTerminator }
}

function isLineBreak(character?: string): boolean {
  return character === '\n' || character === '\r'
}
