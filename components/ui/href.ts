export type Query = Record<string, string | undefined>

/** An address with those of the query's values that are not empty. They replace its own of the same name. */
export function hrefWith(href: string, query: Query): string {
  const [path = '', own] = href.split('?')
  const merged = { ...Object.fromEntries(new URLSearchParams(own)), ...query }
  const pairs = Object.entries(merged).filter((pair): pair is [string, string] => Boolean(pair[1]))
  return pairs.length === 0 ? path : `${path}?${new URLSearchParams(pairs)}`
}
