import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { LinkButton } from '@/components/ui/button'
import { Day, Instant } from '@/components/ui/date'
import type { Context } from '@/lib/context'
import { countOf } from '@/lib/core/text'
import { can, type Actor } from '@/lib/identity/actor'
import { listBankAlerts } from '@/lib/origination/list-bank-alerts'
import { RUN_NAMES } from '@/lib/origination/run-timed-cutoffs'

const FILES_NAMED = 3

/** Runs that failed, and files that have waited too long. */
export async function BankAlerts({ context, actor }: { context: Context; actor: Actor }): Promise<ReactNode> {
  const { failures, uncollected } = await listBankAlerts(context, actor)
  return (
    <>
      {failures.map(({ kind, message, retryAt }) => (
        <Alert key={kind} tone="danger" title={`Your last ${RUN_NAMES[kind]} made no file`}>
          {message} The next try is on <Instant at={retryAt} />.
        </Alert>
      ))}
      {uncollected.slice(0, FILES_NAMED).map(({ id, title, createdAt, effectiveDate, isStale }) => (
        <Alert
          key={id}
          tone={isStale ? 'danger' : 'warning'}
          title={`${title} has not been collected`}
          actions={
            can(actor, 'pickUp') && (
              <LinkButton size="sm" href={`/files/${id}`}>
                Open the file
              </LinkButton>
            )
          }
        >
          {isStale ? (
            <>
              Its date, <Day date={effectiveDate} />, has come. Sent now, it would settle the same day. Refuse
              it to have it made afresh.
            </>
          ) : (
            <>
              It has waited since <Instant at={createdAt} />, and is to settle on <Day date={effectiveDate} />
              .
            </>
          )}
        </Alert>
      ))}
      {uncollected.length > FILES_NAMED && (
        <Alert
          tone="warning"
          title={`${countOf(uncollected.length - FILES_NAMED, 'more file has', 'more files have')} not been collected`}
        />
      )}
    </>
  )
}
