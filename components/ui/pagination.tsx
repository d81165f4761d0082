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
}

/** The foot of a list that pages by key, where there is a next page and a first one but no page numbers. */
export function Pagination({ path, query, next, name = 'after' }: PaginationProps): ReactNode {
  if (!next && !query[name]) return null
  return (
    <nav aria-label="Pages" className="flex gap-2 border-t px-4 py-3 sm:px-5 print:hidden">
      {query[name] && (
        <LinkButton size="sm" href={hrefWith(path, { ...query, [name]: undefined })}>
          <ChevronsLeft aria-hidden />
          First page
        </LinkButton>
      )}
      {next && (
        <LinkButton
          size="sm"
          rel="next"
          className="ml-auto"
          href={hrefWith(path, { ...query, [name]: next })}
        >
          Next page
          <ChevronRight aria-hidden />
        </LinkButton>
      )}
    </nav>
  )
}
