// A wrapped file may break the header anywhere.
const HEADER_START = /I[\r\n]*S[\r\n]*A[\r\n]*([^\w\s])((?:(?:(?!\1)[^]){0,24}\1){3}(?:(?!\1)[^]){0,24})/g

/** Hides ISA02 and ISA04 in X12 text that is about to be shown. The text keeps its length. */
export function maskPasswords(text: string): string {
  return text.replace(HEADER_START, (header, separator: string, elements: string) => {
    const masked = elements
      .split(separator)
      .map((value, index) => (index % 2 ? value.replace(/\S/g, '•') : value))
    return header.slice(0, -elements.length) + masked.join(separator)
  })
}
