import { interchange } from './x12-fixtures'

const plain = interchange()
const ending = (terminator) => plain.replaceAll('~', terminator)
const wrapped = (width) => plain.replace(new RegExp(`.{${width}}`, 'g'), '$&\r\n')

export function toEbcdic(text) {
  const runs = {
    ABCDEFGHI: 0xc1,
    JKLMNOPQR: 0xd1,
    STUVWXYZ: 0xe2,
    '0123456789': 0xf0,
    ' ': 0x40,
    '.': 0x4b,
    '*': 0x5c,
    '-': 0x60,
    '>': 0x6e,
    '~': 0xa1,
  }
  return Buffer.from(
    [...text].map((character) => {
      const [run, first] = Object.entries(runs).find(([letters]) => letters.includes(character))
      return first + run.indexOf(character)
    }),
  )
}

/** One 820, as different systems write it. */
export const SPELLINGS = {
  'LF as the terminator, with none at the end': ending('\n').trimEnd(),
  'CRLF as the terminator': ending('\r\n'),
  'CR as the terminator': ending('\r'),
  'spaces and a line break after each terminator': ending('~  \r\n'),
  'doubled terminators': ending('~~'),
  'a control character as terminator, and a DOS end-of-file byte': `${ending('\x15')}\x1a`,
  'an ellipsis as the terminator': ending('…'),
  'byte 0x85 as the terminator': Buffer.from(ending('\x85'), 'latin1'),
  'the delimiters of CTX addenda': ending('\\').replace('*>', '*~'),
  '~ between elements and * after segments': plain.replace(/[*~]/g, (found) => (found === '*' ? '~' : '*')),
  'lines wrapped at 80': wrapped(80),
  'a wrap just after ISA16': wrapped(105),
  'a byte order mark and blank lines': `\ufeff\r\n\r\n${plain}`,
  'UTF-16, little-endian': Buffer.from(`\ufeff${plain}`, 'utf16le'),
  'UTF-16, big-endian with no mark': Buffer.from(plain, 'utf16le').swap16(),
  EBCDIC: toEbcdic(plain),
}
