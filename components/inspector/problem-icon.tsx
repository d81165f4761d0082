import { CircleAlert, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Problem } from '@/lib/core/problems'

export function ProblemIcon({ severity }: Pick<Problem, 'severity'>): ReactNode {
  return severity === 'error' ? (
    <CircleAlert role="img" aria-label="Error" className="mt-0.5 size-4 shrink-0 text-danger" />
  ) : (
    <TriangleAlert role="img" aria-label="Warning" className="mt-0.5 size-4 shrink-0 text-warning" />
  )
}
