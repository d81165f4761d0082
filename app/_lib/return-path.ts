const ORIGIN = 'http://remitbox.invalid'

/** Where to go after signing in: the given page of this site, or home for anything else. */
export function returnPath(wanted: unknown): string {
  if (typeof wanted !== 'string' || !wanted.startsWith('/') || !URL.canParse(wanted, ORIGIN)) return '/'
  // Parsed as a browser would, which drops tabs and reads a backslash as a slash.
  const { origin, pathname, search } = new URL(wanted, ORIGIN)
  return origin === ORIGIN && !pathname.startsWith('//') ? pathname + search : '/'
}
