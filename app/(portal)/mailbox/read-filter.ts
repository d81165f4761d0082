import { MAILBOX_KINDS, MAILBOX_STATUSES } from '@/lib/core/vocabulary'
import type { MailboxFilter } from '@/lib/mailbox/list-items'

/** A word that is no kind or status is ignored, as the toolbar would show it. */
export function readFilter(query: Record<string, string>): MailboxFilter {
  return {
    kind: MAILBOX_KINDS.find((kind) => kind === query.kind),
    status: MAILBOX_STATUSES.find((status) => status === query.status),
    search: query.q,
  }
}
