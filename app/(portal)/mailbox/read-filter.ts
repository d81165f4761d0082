import { readDays } from '@/app/_lib/read-days'
import { MAILBOX_KINDS, MAILBOX_STATUSES } from '@/lib/core/vocabulary'
import type { HistoryFilter } from '@/lib/mailbox/list-pick-up-history'
import { PICK_UP_ACTS } from '@/lib/mailbox/list-pick-ups'
import type { MailboxFilter } from '@/lib/mailbox/mailbox-filter'

/** A word that is no kind or status is ignored, as the toolbar would show it. */
export function readFilter(query: Record<string, string>): MailboxFilter {
  return {
    kind: MAILBOX_KINDS.find((kind) => kind === query.kind),
    status: MAILBOX_STATUSES.find((status) => status === query.status),
    search: query.q,
    partner: query.partner,
    ...readDays(query),
  }
}

export function readHistoryFilter(query: Record<string, string>): HistoryFilter {
  return { act: PICK_UP_ACTS.find((act) => act === query.act), search: query.q, ...readDays(query) }
}
