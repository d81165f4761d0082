import { CircleAlert, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Problem } from '@/lib/core/problems'
import { ProblemPlace } from './page-extras'

/** Errors first. The cause and the remedy lead; the place and the code follow. */
export function ProblemList({ problems }: { problems: readonly Problem[] }): ReactNode {
  if (problems.length === 0) return null
  const ordered = problems.toSorted((a, b) => a.severity.localeCompare(b.severity))
  return (
    <ul className="flex flex-col gap-3">
      {ordered.map(({ severity, message, location, code }, index) => (
        <li key={index} className="flex gap-2.5">
          {severity === 'error' ? (
            <CircleAlert role="img" aria-label="Error" className="mt-0.75 size-4 shrink-0 text-danger" />
          ) : (
            <TriangleAlert role="img" aria-label="Warning" className="mt-0.75 size-4 shrink-0 text-warning" />
          )}
          <div className="min-w-0">
            <p>{message}</p>
            <p className="text-sm text-muted first-letter:uppercase">
              <ProblemPlace location={location} /> · <code className="text-xs">{code}</code>
            </p>
          </div>
        </li>
      ))}
    </ul>
  )
}
