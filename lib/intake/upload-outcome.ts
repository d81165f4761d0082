import type { ProblemList } from '@/lib/core/problems'
import type { UploadStatus } from '@/lib/core/vocabulary'

/** What came of one pass over an upload. The counts are of whatever the file holds: payments, or returns. */
export interface UploadOutcome {
  status: UploadStatus
  accepted: number
  rejected: number
  duplicates: number
  acceptedCents: number
  problems: ProblemList
}

export function finalStatus(
  { accepted, duplicates }: Pick<UploadOutcome, 'accepted' | 'duplicates'>,
  problems: ProblemList,
): UploadStatus {
  if (problems.hasErrors) return accepted > 0 ? 'partial' : 'rejected'
  return accepted === 0 && duplicates > 0 ? 'duplicate' : 'accepted'
}
