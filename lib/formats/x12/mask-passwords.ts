import { decodeHighBytes, detectEncoding } from './encoding'

// ISA01 to ISA04. A wrapped file may break them anywhere.
const HEADER_START =
  /I[\r\n]*S[\r\n]*A[\r\n]*([^A-Za-z0-9\s])((?:(?:(?!\1)[^]){0,24}\1){3}(?:(?!\1)[^]){0,24})/g

/** The start of an X12 file as text for a screen, with ISA02 and ISA04 hidden. */
export function maskPasswords(head: Uint8Array): string {
  const encoding = detectEncoding(head)
  const raw = encoding.decode(
    Buffer.from(head.subarray(0, head.length - (head.length % encoding.bytesPerCharacter))),
  )
  const text = encoding.name === 'ascii' ? decodeHighBytes(raw) : raw
  return text.replace(HEADER_START, (header, separator: string, elements: string) => {
    const masked = elements
      .split(separator)
      .map((value, index) => (index % 2 ? value.replace(/\S/g, '•') : value))
    return header.slice(0, -elements.length) + masked.join(separator)
  })
}
