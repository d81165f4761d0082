import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { Instant } from '@/components/ui/date'
import type { Context } from '@/lib/context'
import { findUncollectedFile } from '@/lib/origination/uncollected-files'
import type { PaymentStory } from '@/lib/payments/describe-payment'
import { originatingBankName } from './journey'

export async function UncollectedNotice({
  context,
  payment,
}: {
  context: Context
  payment: PaymentStory
}): Promise<ReactNode> {
  const file = payment.settlementId && (await findUncollectedFile(context, payment.settlementId))
  if (!file) return null
  return (
    <Alert tone="warning" title={`${originatingBankName(payment)} has not collected the file`}>
      It has waited since <Instant at={file.createdAt} />, so the money may move late. The bank and the
      operator have been alerted.
    </Alert>
  )
}
