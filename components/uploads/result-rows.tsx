import type { ReactNode } from 'react'
import { ProblemList } from '@/components/ui/problem-list'
import { Tr } from '@/components/ui/table'
import type { Problem } from '@/lib/core/problems'

interface ResultRowsProps {
  problems: Problem[] | null
  columnCount: number
  /** The row's cells. */
  children: ReactNode
}

/** One row of an upload's results, with its own problems beneath it. */
export function ResultRows({ problems, columnCount, children }: ResultRowsProps): ReactNode {
  return (
    <tbody className="border-t first-of-type:border-t-0">
      <Tr>{children}</Tr>
      {problems && (
        <tr>
          <td colSpan={columnCount} className="px-4 pb-3 sm:px-5">
            <div className="rounded-lg bg-sunken px-3 py-2.5">
              <ProblemList problems={problems} />
            </div>
          </td>
        </tr>
      )}
    </tbody>
  )
}
