import { cleanText } from '@/lib/core/text'
import { documentFilter, type DocumentFilter } from '@/lib/documents/list-documents'

/** A value that no filter has is passed over, since people edit addresses. */
export function readDocumentFilter(query: Record<string, string>): DocumentFilter {
  const { status, direction } = documentFilter.shape
  return {
    status: status.safeParse(query.status).data,
    direction: direction.safeParse(query.direction).data,
    type: cleanText(query.type ?? ''),
    upload: cleanText(query.upload ?? ''),
    search: cleanText(query.q ?? ''),
  }
}
