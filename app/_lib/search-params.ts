import { cleanText } from '@/lib/core/text'

export type SearchParams = Promise<Record<string, string | string[] | undefined>>

/** A page's query as plain text: the first value of each name, without the empty ones. */
export async function readQuery(searchParams: SearchParams): Promise<Record<string, string>> {
  const pairs = Object.entries(await searchParams).map(
    ([name, value]) => [name, cleanText([value].flat()[0] ?? '')] as const,
  )
  return Object.fromEntries(pairs.filter(([, value]) => value !== ''))
}
