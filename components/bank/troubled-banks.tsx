import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { Instant } from '@/components/ui/date'
import type { Context } from '@/lib/context'
import { countOf } from '@/lib/core/text'
import type { Operator } from '@/lib/identity/actor'
import { listTroubledBanks } from '@/lib/origination/list-bank-alerts'

export async function TroubledBanks({
  context,
  operator,
}: {
  context: Context
  operator: Operator
}): Promise<ReactNode> {
  const banks = await listTroubledBanks(context, operator)
  return banks.map(({ id, name, uncollectedCount, oldestMadeAt, hasFailedRun }) => (
    <Alert key={id} tone="warning" title={`Payments are held up at ${name}`}>
      {oldestMadeAt && (
        <p>
          It has not collected {countOf(uncollectedCount, 'file')}, waiting since{' '}
          <Instant at={oldestMadeAt} />.
        </p>
      )}
      {hasFailedRun && <p>A timed run made no file. The bank sees why, and any fault is in the log.</p>}
    </Alert>
  ))
}
