import { ChevronRight, ChevronsLeft } from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkButton } from './button'
import { hrefWith, type Query } from './href'

interface PaginationProps {
  path: string
  /** The page's present query, cursor included. */
  query: Query
  next: string | null
  /** The cursor's name in the query. */
  name?: string
  /** The id of the list, where it is not at the top of its page. */
  anchor?: string
}

/** The foot of a list that pages by key, where there is a next page and a first one but no page numbers. */
export function Pagination({ path, query, next, name = 'after', anchor }: PaginationProps): ReactNode {
  if (!next && !query[name]) return null
  const hrefTo = (cursor?: string): string =>
    hrefWith(path, { ...query, [name]: cursor }) + (anchor ? `#${anchor}` : '')
  return (
    <nav aria-label="Pages" className="flex gap-2 border-t px-4 py-3 sm:px-5 print:hidden">
      {query[name] && (
        <LinkButton size="sm" href={hrefTo()}>
          <ChevronsLeft aria-hidden />
          First page
        </LinkButton>
      )}
      {next && (
        <LinkButton size="sm" rel="next" className="ml-auto" href={hrefTo(next)}>
          Next page
          <ChevronRight aria-hidden />
        </LinkButton>
      )}
    </nav>
  )
}
