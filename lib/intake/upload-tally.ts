import type { DocumentCounts } from '@/lib/core/document-counts'
import type { InvoiceCounts } from '@/lib/core/invoice-order'
import { errorAt, ProblemList, type Problem } from '@/lib/core/problems'
import type { UploadStatus } from '@/lib/core/vocabulary'
import type { Verdict } from './admission/judge-claim'
import { finalStatus } from './upload-outcome'
import type { CancelVerdict } from './cancellation/judge-cancellation'

/** The running result of one pass over an upload. */
export class UploadTally {
  accepted = 0
  rejected = 0
  duplicates = 0
  acceptedCents = 0
  /** How many of the three counts are requests to cancel. */
  cancellations = 0
  /** Counted apart from the orders. */
  documents?: DocumentCounts
  readonly problems = new ProblemList()

  static refusing(problem: Problem): UploadTally {
    const tally = new UploadTally()
    tally.problems.add(problem)
    return tally
  }

  get orderCount(): number {
    return this.accepted + this.rejected + this.duplicates
  }

  count(verdict: Verdict): void {
    this.countOutcome(verdict)
    if (verdict.outcome === 'accepted' && verdict.status !== 'advised' && !verdict.order.isTest)
      this.acceptedCents += verdict.order.amountCents
  }

  countCancellation(verdict: CancelVerdict): void {
    this.countOutcome(verdict)
    this.cancellations++
  }

  countInvoices({ accepted, rejected, duplicates }: InvoiceCounts): void {
    this.accepted += accepted
    this.rejected += rejected
    this.duplicates += duplicates
  }

  private countOutcome({ outcome, problems }: Verdict | CancelVerdict): void {
    this.problems.addAll(problems)
    if (outcome === 'rejected') this.rejected++
    if (outcome === 'duplicate') this.duplicates++
    if (outcome === 'accepted') this.accepted++
  }

  rejectAll(): void {
    this.rejected = this.orderCount
    this.accepted = this.duplicates = this.acceptedCents = 0
  }

  /** The sound payments share the fate of the others. Those sent before are still only duplicates. */
  withholdAccepted(): void {
    this.rejected += this.accepted
    this.accepted = this.acceptedCents = 0
  }

  /** Adds the problems of the file as a whole. They come first, since they explain the rest. */
  finish(fileProblems: readonly Problem[]): void {
    if (this.orderCount === 0 && !this.documents && fileProblems.length === 0) {
      this.problems.add(
        errorAt('file', 'no_payments', 'The file holds no payments. Check that the right one was exported.'),
      )
    }
    this.problems.putFirst(fileProblems)
  }

  get status(): UploadStatus {
    const { forwarded = 0, duplicates = 0 } = this.documents ?? {}
    return finalStatus(
      { accepted: this.accepted + forwarded, duplicates: this.duplicates + duplicates },
      this.problems,
    )
  }
}
