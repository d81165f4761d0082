import { isIsoDate } from '@/lib/core/dates'
import { FILE_STATUS_FILTERS, type FileFilter } from '@/lib/origination/list-files'

/** A value that is no status or date is ignored, as the toolbar would show it. */
export function readFilter(query: Record<string, string>): FileFilter {
  const [from, to] = [query.from, query.to].map((date) => (date && isIsoDate(date) ? date : undefined))
  return { status: FILE_STATUS_FILTERS.find((status) => status === query.status), from, to, search: query.q }
}
