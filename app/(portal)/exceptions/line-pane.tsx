import type { ReactNode } from 'react'
import { requireActor } from '@/app/_lib/session'
import { Applications } from '@/components/exceptions/applications'
import { LineFacts } from '@/components/exceptions/line-facts'
import { ChangePayer, MoneyCame, PayerForm } from '@/components/exceptions/receipt-forms'
import { SplitForm } from '@/components/exceptions/split-form'
import { UndoButton } from '@/components/exceptions/undo-button'
import { Card } from '@/components/ui/card'
import { toEastern } from '@/lib/core/dates'
import { decisionOf, isException } from '@/lib/exceptions/explain-line'
import type { ReceiptLine } from '@/lib/exceptions/line-view'
import { listCandidates } from '@/lib/exceptions/list-candidates'
import { listCustomers } from '@/lib/exceptions/list-customers'
import { can } from '@/lib/identity/actor'
import { applyAction, namePayerAction, recordMoneyAction, searchAction, undoAction } from './actions'

interface LinePaneProps {
  line: ReceiptLine
  lineHref: string
  /** Where to go once the line is applied. */
  doneHref: string
}

export async function LinePane({ line, lineHref, doneHref }: LinePaneProps): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const { id, money } = line
  const canAct = can(actor, 'applyCash') && money !== 'void'
  const name = namePayerAction.bind(null, id, line.customer?.id ?? null)
  return (
    <Card flush>
      <LineFacts line={line} />
      {canAct && money === 'advised' && (
        <MoneyCame
          line={line}
          today={toEastern(context.clock.now()).date}
          record={recordMoneyAction.bind(null, id)}
        />
      )}
      {canAct && isException(line) && line.customer && !line.receipt.paymentId && (
        <ChangePayer
          payerName={line.receipt.payerName}
          customers={await listCustomers(context, actor)}
          name={name}
        />
      )}
      {!isException(line) ? (
        <div className="flex flex-wrap items-start justify-between gap-3 border-t p-4 sm:px-5">
          <Applications applications={line.applications} />
          {canAct && <UndoButton undo={undoAction.bind(null, id, decisionOf(line))} lineHref={lineHref} />}
        </div>
      ) : !canAct ? (
        <p className="border-t p-4 text-muted sm:px-5">
          {line.suggestion?.reason} A clerk, an approver or an admin can apply this line.
        </p>
      ) : line.customer ? (
        <SplitForm
          paidCents={line.paidCents}
          guesses={await listCandidates(context, actor, { id })}
          doneHref={doneHref}
          search={searchAction.bind(null, id)}
          apply={applyAction.bind(null, id)}
        />
      ) : (
        <PayerForm customers={await listCustomers(context, actor)} name={name} />
      )}
    </Card>
  )
}
