/** What is left of a number without its prefix, punctuation and leading zeros: `INV-00481/a` is `481A`. */
export function invoiceNumberKey(number: string): string {
  const bare = number.toUpperCase().replace(/[^\p{L}\d]/gu, '')
  const firstDigit = bare.search(/\d/)
  return firstDigit < 0 ? bare : bare.slice(firstDigit).replace(/^0+(?=\d)/, '')
}

/** A prefix may be dropped or shortened, but `E-1` and `B-1` are likely from two series. */
export function prefixesClash(one: string, other: string): boolean {
  const [first, second] = [one, other].map((number) =>
    /^[^\p{L}\d]*(\p{L})/u.exec(number)?.[1]?.toUpperCase(),
  )
  return first !== undefined && second !== undefined && first !== second
}

/** The keys that one wrong digit, or two neighbours swapped, would turn into this one. */
export function keysOneSlipFrom(key: string): Set<string> {
  const keys = new Set<string>()
  if (!/^\d/.test(key)) return keys
  // The slip may have made a leading zero.
  const padded = `0${key}`
  for (let at = 0; at < padded.length; at++) {
    const [before, here, after] = [padded.slice(0, at), padded[at]!, padded.slice(at + 1)]
    if (!/\d/.test(here)) continue
    const slips = [...'0123456789'].map((digit) => before + digit + after)
    if (/^\d/.test(after)) slips.push(before + after[0] + here + after.slice(1))
    for (const slip of slips) keys.add(slip.replace(/^0+(?=\d)/, ''))
  }
  keys.delete(key)
  return keys
}
