import { cleanText } from '@/lib/core/text'
import { OUTCOMES, UPLOAD_STATUSES } from '@/lib/core/vocabulary'
import type { UploadFilter } from '@/lib/intake/list-uploads'
import type { ResultFilter } from '@/lib/intake/upload-results'

export function readUploadFilter(query: Record<string, string>): UploadFilter {
  return {
    status: UPLOAD_STATUSES.find((status) => status === query.status),
    search: cleanText(query.q ?? ''),
  }
}

export function readResultFilter(query: Record<string, string>): ResultFilter {
  return { outcome: OUTCOMES.find((outcome) => outcome === query.outcome) }
}
