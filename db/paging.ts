import { LIMITS } from '@/lib/core/limits'

const DEFAULT_PAGE_SIZE = 50

export interface PageRequest {
  limit?: number
  /** The `next` of the page before. */
  after?: string
}

export interface Page<Row> {
  data: Row[]
  next: string | null
}

/** Runs a keyset query for one row more than the page holds, to learn whether another page follows. */
export async function fetchPage<Row>(
  { limit = DEFAULT_PAGE_SIZE }: PageRequest,
  cursorOf: (row: Row) => string,
  query: (rowLimit: number) => PromiseLike<Row[]>,
): Promise<Page<Row>> {
  const size = Math.max(1, Math.min(limit, LIMITS.pageSize))
  const rows = await query(size + 1)
  const data = rows.slice(0, size)
  return { data, next: rows.length > size ? cursorOf(data.at(-1)!) : null }
}

/** Walks a whole list, a page at a time. */
export async function* allPages<Row>(list: (page: PageRequest) => Promise<Page<Row>>): AsyncGenerator<Row[]> {
  for (let after: string | null | undefined; after !== null;) {
    const page: Page<Row> = await list({ limit: LIMITS.pageSize, after })
    if (page.data.length > 0) yield page.data
    after = page.next
  }
}
