import clsx from 'clsx'
import type { ReactNode } from 'react'

export function Skeleton({ className }: { className: string }): ReactNode {
  return <div className={clsx('animate-pulse rounded-md bg-line', className)} aria-hidden />
}

/** Stands in for a table or a list while it loads. */
export function RowsSkeleton({ rows = 6 }: { rows?: number }): ReactNode {
  return (
    <div role="status" className="divide-y">
      {Array.from({ length: rows }, (_, row) => (
        <div key={row} className="flex items-center gap-6 px-5 py-5">
          <Skeleton className="h-4 w-1/3" />
          <Skeleton className="h-4 w-1/6" />
          <Skeleton className="ml-auto h-4 w-20" />
        </div>
      ))}
      <span className="sr-only">Loading</span>
    </div>
  )
}
