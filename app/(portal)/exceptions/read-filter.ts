import { lineFilter, type LineFilter } from '@/lib/exceptions/list-lines'

/** A value that no filter has is passed over, since people edit addresses. */
export function readLineFilter(query: Record<string, string>): LineFilter {
  const { show, money, source } = lineFilter.shape
  return {
    show: show.safeParse(query.show).data,
    money: money.safeParse(query.money).data,
    source: source.safeParse(query.source).data,
    q: query.q,
  }
}
