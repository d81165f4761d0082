import clsx from 'clsx'
import {
  ChevronRight,
  CircleCheck,
  FileClock,
  FileOutput,
  FileX,
  Handshake,
  MessageSquareWarning,
  Puzzle,
  Scissors,
  Stamp,
  Undo2,
  type LucideIcon,
} from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Money } from '@/components/ui/money'
import { RowLink, Subline } from '@/components/ui/table'
import { TONE_CLASSES, type Tone } from '@/components/ui/tone'
import { formatDate, toEastern } from '@/lib/core/dates'
import { countOf } from '@/lib/core/text'
import { DEDUCTION_NAMES } from '@/lib/deductions/deduction-view'
import type { Dispute } from '@/lib/deductions/list-disputes'
import type { DocumentTrouble } from '@/lib/documents/list-documents'
import type { CompanyHome, UnfinishedUpload } from '@/lib/home/load-company-home'
import type { OpenProposal } from '@/lib/partners/list-proposals'
import type { Payment } from '@/lib/payments/payment-view'
import { describeCode } from '@/lib/returns/return-codes'

interface Task {
  href: string
  icon: LucideIcon
  tone: Tone
  title: string
  detail: string
  amountCents?: number
}

function paymentTask(
  { id, role, buyer, seller, pendingReason, reference, effectiveDate, amountCents }: Payment,
  canApprove: boolean,
): Task {
  const verb =
    pendingReason === 'release'
      ? 'Release'
      : pendingReason === 'approval' && role === 'buyer'
        ? 'Approve'
        : 'Review'
  return {
    href: `/payments/${id}`,
    icon: Stamp,
    tone: 'warning',
    title: `${verb} a payment ${role === 'buyer' ? `to ${seller.name}` : `from ${buyer.name}`}`,
    detail: `${reference} · to be paid ${formatDate(effectiveDate)}${canApprove ? '' : ' · for an admin or an approver'}`,
    amountCents,
  }
}

function returnedTask({ id, role, buyer, seller, reference, returnCode, amountCents }: Payment): Task {
  return {
    href: `/payments/${id}`,
    icon: Undo2,
    tone: 'danger',
    title: `A payment ${role === 'buyer' ? `to ${seller.name}` : `from ${buyer.name}`} was returned`,
    detail: `${reference} · ${describeCode(returnCode!)}`,
    amountCents,
  }
}

function uploadTask({ id, name, status, accepted, rejected, createdAt }: UnfinishedUpload): Task {
  const href = `/uploads/${id}`
  const day = formatDate(toEastern(createdAt).date)
  if (status === 'draft')
    return {
      href,
      icon: FileClock,
      tone: 'info',
      title: `Finish ${name}`,
      detail: `Uploaded ${day}, and not submitted yet`,
    }
  const outcome =
    status === 'partial'
      ? rejected > 0
        ? `${countOf(rejected, 'payment')} rejected, ${accepted.toLocaleString('en-US')} accepted`
        : 'Part of it was rejected'
      : 'Rejected, so nothing in it was paid'
  return {
    href,
    icon: FileX,
    tone: 'danger',
    title: `See what went wrong in ${name}`,
    detail: `${outcome} · ${day}`,
  }
}

function proposalTask({ agreementId, partnerName, isAmendment, createdAt }: OpenProposal): Task {
  return {
    href: `/partners/${agreementId}`,
    icon: Handshake,
    tone: 'info',
    title: `Answer a proposal from ${partnerName}`,
    detail: `${isAmendment ? 'Changed terms' : 'A new agreement'}, for an admin to accept · ${formatDate(toEastern(createdAt).date)}`,
  }
}

function documentTasks({ rejected, overdue }: DocumentTrouble): Task[] {
  const task = (status: string, tone: Tone, title: string, detail: string): Task => ({
    href: `/documents?direction=sent&status=${status}`,
    icon: FileOutput,
    tone,
    title,
    detail,
  })
  return [
    rejected > 0 &&
      task(
        'rejected',
        'danger',
        `${countOf(rejected, 'EDI document was', 'EDI documents were')} rejected`,
        'See the partner’s reasons, then correct and send again',
      ),
    overdue > 0 &&
      task(
        'overdue',
        'warning',
        `${countOf(overdue, 'EDI document is', 'EDI documents are')} still unacknowledged`,
        'The partner’s 997 is overdue',
      ),
  ].filter((one) => one !== false)
}

function receivableTasks({ exceptions, deductions }: CompanyHome['receivables']): Task[] {
  const unmatched: Task = {
    href: '/exceptions',
    icon: Puzzle,
    tone: 'warning',
    title: `${countOf(exceptions.count, 'remittance line')} did not match`,
    detail: 'Apply each to an invoice, or leave it on account',
    amountCents: exceptions.amountCents,
  }
  const heldBack: Task = {
    href: '/deductions?status=open',
    icon: Scissors,
    tone: 'warning',
    title: `Accept or dispute ${countOf(deductions.count, 'deduction')}`,
    detail: 'What customers held back from their payments',
    amountCents: deductions.amountCents,
  }
  return [...(exceptions.count > 0 ? [unmatched] : []), ...(deductions.count > 0 ? [heldBack] : [])]
}

function disputeTask({
  sellerName,
  kind,
  invoiceId,
  invoiceNumber,
  reference,
  note,
  amountCents,
}: Dispute): Task {
  return {
    href: invoiceId ? `/invoices/${invoiceId}` : '/to-pay',
    icon: MessageSquareWarning,
    tone: 'warning',
    title: `${sellerName} disputes your ${DEDUCTION_NAMES[kind].toLowerCase()}`,
    detail: `${invoiceNumber ?? reference} · ${note}`,
    amountCents,
  }
}

export function NeedsYou({
  receivables,
  disputes,
  documents,
  proposals,
  returned,
  waiting,
  uploads,
  canApprove,
}: Pick<
  CompanyHome,
  'proposals' | 'returned' | 'waiting' | 'uploads' | 'documents' | 'receivables' | 'disputes'
> & { canApprove: boolean }): ReactNode {
  const tasks = [
    ...returned.map(returnedTask),
    ...waiting.soonest.map((payment) => paymentTask(payment, canApprove)),
    ...receivableTasks(receivables),
    ...disputes.map(disputeTask),
    ...uploads.map(uploadTask),
    ...proposals.map(proposalTask),
    ...documentTasks(documents),
  ]
  if (tasks.length === 0) {
    return (
      <p className="card flex gap-2.5 px-4 py-3.5 text-muted sm:px-5">
        <CircleCheck className="mt-0.75 size-4 shrink-0 text-success" aria-hidden />
        <span>
          <span className="font-medium text-ink">Nothing needs you.</span> No payment waits for your approval,
          and no upload is unfinished.
        </span>
      </p>
    )
  }
  const hasMore = waiting.paymentCount > waiting.soonest.length
  return (
    <Card
      flush
      title="Needs you"
      actions={
        hasMore && (
          <LinkButton size="sm" href="/payments?needs=me">
            All {countOf(waiting.paymentCount, 'payment')}
          </LinkButton>
        )
      }
    >
      <ul className="divide-y">
        {tasks.map((task, index) => (
          <TaskRow key={index} {...task} />
        ))}
      </ul>
    </Card>
  )
}

function TaskRow({ href, icon: Icon, tone, title, detail, amountCents }: Task): ReactNode {
  return (
    <li className="relative flex items-center gap-3 px-4 py-3 hover:bg-hover sm:px-5">
      <span
        className={clsx(
          'grid size-8 shrink-0 place-items-center rounded-lg max-sm:self-start',
          TONE_CLASSES[tone],
        )}
        aria-hidden
      >
        <Icon className="size-4" />
      </span>
      <div className="min-w-0 flex-1 items-center justify-between gap-4 sm:flex">
        <div className="min-w-0">
          <RowLink href={href}>{title}</RowLink>
          <Subline>{detail}</Subline>
        </div>
        {amountCents !== undefined && <Money cents={amountCents} className="font-medium" />}
      </div>
      <ChevronRight className="size-4 shrink-0 text-muted" aria-hidden />
    </li>
  )
}
