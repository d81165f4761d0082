export type Query = Record<string, string | undefined>

/** A path with those of the query's values that are not empty. */
export function hrefWith(path: string, query: Query): string {
  const pairs = Object.entries(query).filter((pair): pair is [string, string] => Boolean(pair[1]))
  return pairs.length === 0 ? path : `${path}?${new URLSearchParams(pairs)}`
}
