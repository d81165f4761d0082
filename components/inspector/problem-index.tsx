import Link from 'next/link'
import type { ReactNode } from 'react'
import { Card } from '@/components/ui/card'
import { hrefWith } from '@/components/ui/href'
import { isError, type Problem } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'
import { capitalize } from '@/lib/inspection/explain/meanings'
import { readPlace } from '@/lib/inspection/explain/places'
import { ProblemIcon } from './problem-icon'

/** Errors first. Given the page's path, each place leads to its record. */
export function ProblemIndex({ problems, path }: { problems: readonly Problem[]; path?: string }): ReactNode {
  const errors = problems.filter(isError).length
  const warnings = problems.length - errors
  const title = [errors > 0 && countOf(errors, 'error'), warnings > 0 && countOf(warnings, 'warning')]
  const ordered = problems.toSorted((a, b) => a.severity.localeCompare(b.severity))
  return (
    <Card flush title={title.filter(Boolean).join(' and ')}>
      <ul aria-label="Problems" tabIndex={0} className="max-h-64 divide-y overflow-y-auto -outline-offset-2">
        {ordered.map(({ severity, location, message }, index) => (
          <li
            key={index}
            className="relative flex gap-2.5 px-4 py-2.5 text-sm has-[a]:hover:bg-hover sm:px-5"
          >
            <ProblemIcon severity={severity} />
            <div className="min-w-0 wrap-anywhere">
              {path && readPlace(location) ? (
                <Link
                  href={hrefWith(path, { at: location })}
                  prefetch={false}
                  scroll={false}
                  className="link after:absolute after:inset-0"
                >
                  {capitalize(location)}
                </Link>
              ) : (
                <span className="font-medium">{capitalize(location)}</span>
              )}
              <p>{message}</p>
            </div>
          </li>
        ))}
      </ul>
    </Card>
  )
}
