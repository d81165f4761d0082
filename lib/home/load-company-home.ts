import { and, count, desc, eq, gt, inArray, or } from 'drizzle-orm'
import { uploads } from '@/db/schema/intake'
import { mailboxItems } from '@/db/schema/mailbox'
import type { Context } from '@/lib/context'
import { addDays, fromEastern, toEastern, type IsoDate } from '@/lib/core/dates'
import type { Side } from '@/lib/core/payment-order'
import type { UploadStatus } from '@/lib/core/vocabulary'
import { summarizeDeductions } from '@/lib/deductions/list-deductions'
import { listDisputes, type Dispute } from '@/lib/deductions/list-disputes'
import { countDocumentTrouble, type DocumentTrouble } from '@/lib/documents/list-documents'
import { summarizeExceptions, type Backlog } from '@/lib/exceptions/list-lines'
import type { Actor } from '@/lib/identity/actor'
import { uploadsVisibleTo } from '@/lib/intake/upload-view'
import { listItems } from '@/lib/mailbox/list-items'
import { mailboxItemsVisibleTo } from '@/lib/mailbox/mailbox-access'
import type { MailboxItem } from '@/lib/mailbox/mailbox-item'
import { findSides } from '@/lib/partners/find-sides'
import { listProposals, type OpenProposal } from '@/lib/partners/list-proposals'
import { listPayments } from '@/lib/payments/list-payments'
import type { Payment } from '@/lib/payments/payment-view'
import { summarizeIncoming, type IncomingSummary } from '@/lib/payments/summarize-incoming'
import { summarizeOpenPayments, type OpenPayments } from '@/lib/payments/summarize-open-payments'
import { listLatelyReturned } from '@/lib/returns/list-lately-returned'

const ROWS_SHOWN = 6
/** Nothing marks a rejected upload as dealt with, so it leaves the home page with time. */
const REJECTION_SHOWN_DAYS = 7

export interface UnfinishedUpload {
  id: string
  name: string
  status: UploadStatus
  accepted: number
  rejected: number
  createdAt: Date
}

export interface CompanyHome extends OpenPayments {
  sides: Side[]
  uploads: UnfinishedUpload[]
  incoming: IncomingSummary
  newRemittance: MailboxItem[]
  newItemCount: number
  latest: Payment[]
  proposals: OpenProposal[]
  returned: Payment[]
  documents: DocumentTrouble
  receivables: { exceptions: Backlog; deductions: Backlog }
  disputes: Dispute[]
}

/** What needs a company now, as buyer and as seller. */
export async function loadCompanyHome(context: Context, actor: Actor): Promise<CompanyHome> {
  const today = toEastern(context.clock.now()).date
  const [sides, open, unfinished, incoming, remittance, newItemCount, latest, returned] = await Promise.all([
    findSides(context, actor),
    summarizeOpenPayments(context, actor),
    listUnfinishedUploads(context, actor, today),
    summarizeIncoming(context, actor),
    listItems(context, actor, { kind: 'remittance', status: 'new', limit: ROWS_SHOWN }),
    countNewItems(context, actor),
    listPayments(context, actor, { limit: ROWS_SHOWN }),
    listLatelyReturned(context, actor, ROWS_SHOWN),
  ])
  return {
    sides,
    ...open,
    uploads: unfinished,
    incoming,
    newRemittance: remittance.data,
    newItemCount,
    latest: latest.data,
    proposals: (await listProposals(context, actor))
      .filter(({ waitsForMe }) => waitsForMe)
      .slice(0, ROWS_SHOWN),
    returned,
    documents: await countDocumentTrouble(context, actor),
    receivables: {
      exceptions: await summarizeExceptions(context, actor),
      deductions: await summarizeDeductions(context, actor, 'open'),
    },
    disputes: await listDisputes(context, actor, { limit: ROWS_SHOWN }),
  }
}

async function listUnfinishedUploads(
  { db }: Context,
  actor: Actor,
  today: IsoDate,
): Promise<UnfinishedUpload[]> {
  const { id, name, status, accepted, rejected, createdAt } = uploads
  const since = fromEastern(addDays(today, -REJECTION_SHOWN_DAYS), '00:00')
  const wasLatelyRejected = and(inArray(status, ['rejected', 'partial']), gt(createdAt, since))
  return db
    .select({ id, name, status, accepted, rejected, createdAt })
    .from(uploads)
    .where(and(uploadsVisibleTo(actor), or(eq(status, 'draft'), wasLatelyRejected)))
    .orderBy(desc(id))
    .limit(ROWS_SHOWN)
}

async function countNewItems({ db }: Context, actor: Actor): Promise<number> {
  const [row] = await db
    .select({ items: count() })
    .from(mailboxItems)
    .where(and(mailboxItemsVisibleTo(actor), eq(mailboxItems.status, 'new')))
  return row!.items
}
