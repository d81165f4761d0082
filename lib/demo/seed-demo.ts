import { takeNamedLock } from '@/db/named-lock'
import { organizations } from '@/db/schema/organizations'
import { isAnyOf } from '@/db/sets'
import { inTransaction, type Context } from '@/lib/context'
import { createOperator } from '@/lib/identity/create-operator'
import { issueSetupLink } from '@/lib/identity/issue-setup-link'
import { settlePayments } from '@/lib/origination/settle-payments'
import { provisionNetwork } from '@/lib/partners/provision-network'
import { COMPANIES, DEMO_PASSWORD, OPERATOR } from './cast'
import { demoNetwork } from './network'
import { bankReceipts } from './scenes/bank-receipts'
import { collection } from './scenes/collection'
import { dailyRoutine } from './scenes/daily-routine'
import { exceptions } from './scenes/exceptions'
import { invoices } from './scenes/invoices'
import { keyedPayments } from './scenes/keyed-payments'
import { mechanisms } from './scenes/mechanisms'
import { mistakes } from './scenes/mistakes'
import { newcomers } from './scenes/newcomers'
import { newTerms } from './scenes/new-terms'
import { paymentRuns } from './scenes/payment-runs'
import { purchaseOrders } from './scenes/purchase-orders'
import { refusedFile } from './scenes/refused-file'
import { representative } from './scenes/representative'
import { requests } from './scenes/requests'
import { returnsAndChanges } from './scenes/returns-and-changes'
import { reversal } from './scenes/reversal'
import { spreadsheet } from './scenes/spreadsheet'
import { HISTORY_DAYS, Stage, type Moment } from './stage'

/** Their moments are played in order of time, so scenes interleave as real days do. */
const SCENES: Moment[][] = [
  invoices,
  paymentRuns,
  spreadsheet,
  keyedPayments,
  requests,
  newTerms,
  mechanisms,
  collection,
  mistakes,
  purchaseOrders,
  refusedFile,
  reversal,
  newcomers,
  returnsAndChanges,
  bankReceipts,
  exceptions,
  representative,
  dailyRoutine,
]

/** Makes the demo's network and its history, once. It is one transaction, so an interruption leaves nothing. */
export async function seedDemo(context: Context): Promise<void> {
  await inTransaction(context, async (tx) => {
    await takeNamedLock(tx.db, 'demo')
    if ((await tx.db.$count(organizations, isAnyOf(organizations.provisionKey, Object.keys(COMPANIES)))) > 0)
      return

    const stage = new Stage(tx)
    stage.moveTo(-HISTORY_DAYS - 1, '09:00')
    await setUp(stage.context)
    stage.admit(await provisionNetwork(stage.context, demoNetwork()))
    for (const moment of SCENES.flat().sort((a, b) => a.day - b.day || a.time.localeCompare(b.time))) {
      stage.moveTo(moment.day, moment.time)
      await moment.play(stage)
    }
    await settlePayments(tx)
  })
}

async function setUp(context: Context): Promise<void> {
  const query = (await issueSetupLink(context))?.split('?')[1]
  if (query)
    await createOperator(context, {
      ...OPERATOR,
      password: DEMO_PASSWORD,
      token: new URLSearchParams(query).get('token'),
    })
}
