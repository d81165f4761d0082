import { isUtf8 } from 'node:buffer'

/**
 * How a file's bytes become characters of a fixed width, so that a position in the text gives a
 * position in the file. UTF-8 is read byte by byte at first, and decoded one element at a time.
 */
export interface Encoding {
  name: 'ascii' | 'utf-16le' | 'utf-16be' | 'ebcdic'
  bytesPerCharacter: 1 | 2
  decode(bytes: Buffer): string
}

/** How many bytes `detectEncoding` needs. */
export const ENCODING_HEAD_BYTES = 4

// Code page 037 from 0x40 up, sixteen to a row.
const EBCDIC_PRINTABLE =
  ' \u00a0âäàáãåçñ¢.<(+|' + '&éêëèíîïìß!$*);¬' + '-/ÂÄÀÁÃÅÇÑ¦,%_>?' + 'øÉÊËÈÍÎÏÌ`:#@\'="' +
  'Øabcdefghi«»ðýþ±' + '°jklmnopqrªºæ¸Æ¤' + 'µ~stuvwxyz¡¿ÐÝÞ®' + '^£¥·©§¶¼½¾[]¯¨´×' +
  '{ABCDEFGHI\u00adôöòóõ' + '}JKLMNOPQR¹ûüùúÿ' + '\\÷STUVWXYZ²ÔÖÒÓÕ' + '0123456789³ÛÜÙÚ\u009f' // prettier-ignore
const EBCDIC_LINE_ENDS = [0x15, 0x25]
const FROM_EBCDIC = Uint8Array.from({ length: 256 }, (_, byte) => {
  if (byte >= 0x40) return EBCDIC_PRINTABLE.charCodeAt(byte - 0x40)
  if (EBCDIC_LINE_ENDS.includes(byte)) return 0x0a
  // The other controls need only stay controls, and distinct where they serve as delimiters.
  return byte < 0x20 ? byte : 0x1a
})

// Windows-1252 from 0x80 to 0x9F, where it differs from Latin-1.
const WINDOWS_EXTRAS = '€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ'

/** Code page 037. NL and LF both become a line feed. */
export function decodeEbcdic(bytes: Buffer): string {
  return Buffer.from(bytes.map((byte) => FROM_EBCDIC[byte]!)).toString('latin1')
}

export function detectEncoding([first, second, third]: Uint8Array): Encoding {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) {
    return { name: 'utf-16le', bytesPerCharacter: 2, decode: (bytes) => bytes.toString('utf16le') }
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) {
    const decode = (bytes: Buffer): string => Buffer.from(bytes).swap16().toString('utf16le')
    return { name: 'utf-16be', bytesPerCharacter: 2, decode }
  }
  if (first === 0xc9 && second === 0xe2 && third === 0xc1) {
    return { name: 'ebcdic', bytesPerCharacter: 1, decode: decodeEbcdic }
  }
  return { name: 'ascii', bytesPerCharacter: 1, decode: (bytes) => bytes.toString('latin1') }
}

/** Reads bytes, given one to a character, as UTF-8 if they are that, and otherwise as Windows-1252. */
export function decodeHighBytes(bytes: string): string {
  if (!/[\x80-\xff]/.test(bytes)) return bytes
  const text = Buffer.from(bytes, 'latin1').toString('utf8')
  if (!text.includes('\ufffd') || bytes.includes('\xef\xbf\xbd')) return text
  // Text edited on two systems has both: the accents and quotes of UTF-8 beside single bytes.
  return bytes.replace(/\xc3[\x80-\xbf]|\xe2\x80[\x80-\xbf]|[\x80-\x9f]/g, (found) =>
    found.length > 1
      ? Buffer.from(found, 'latin1').toString('utf8')
      : WINDOWS_EXTRAS[found.charCodeAt(0) - 0x80]!,
  )
}

/** Bytes that are not UTF-8, and make no words in Windows-1252 either, as those of another code page do not. */
export function isUnknownCodePage(bytes: string): boolean {
  if (!/[\x80-\xff]{4}|[\xc0-\xff][\xa1-\xac]|[\xa1-\xbf][\x80-\x9f\xa1-\xff]/.test(bytes)) return false
  return !isUtf8(Buffer.from(bytes, 'latin1'))
}

/** What may stand before or between interchanges: white space, controls and byte order marks. */
export function isFiller(character: string): boolean {
  return character <= ' ' || '\ufeff\xef\xbb\xbf'.includes(character)
}
