import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { formatCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import type { AlsoDue } from '@/lib/origination/count-also-due'
import { OUT_OF_MODIFIERS } from '@/lib/origination/modifiers'

/** What the next file holds besides payments, and a warning if there can be no next file today. */
export function AlsoDueAlerts({ also, isDue }: { also: AlsoDue; isDue: boolean }): ReactNode {
  const { reversalCount, reversalCents, prenoteCount, hasFilesLeft } = also
  const parts = [
    reversalCount > 0 && `${countOf(reversalCount, 'reversal')} of ${formatCents(reversalCents)}`,
    prenoteCount > 0 && countOf(prenoteCount, 'prenote'),
  ].filter(Boolean)
  return (
    <>
      {isDue && !hasFilesLeft && (
        <Alert tone="danger" title="What is due cannot be filed today">
          {OUT_OF_MODIFIERS}
        </Alert>
      )}
      {parts.length > 0 && (
        <Alert
          tone={reversalCount > 0 ? 'warning' : 'info'}
          title={`Due in the next file: ${parts.join(' and ')}`}
        >
          {reversalCount > 0 &&
            'A reversal lapses unless it reaches the other bank within five banking days. '}
          {prenoteCount > 0 &&
            'Payments wait for a prenote, and its waiting period starts when you confirm the file.'}
        </Alert>
      )}
    </>
  )
}
