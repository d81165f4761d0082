'use server'

import { runAction } from '@/app/_lib/action-result'
import { requireOperator } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { forgetBank, recordBank } from '@/lib/directory/record-bank'

export async function saveBankRecord(data: FormData): Promise<ActionResult> {
  const { context, operator } = await requireOperator()
  const input = { ...Object.fromEntries(data), formats: data.getAll('formats') }
  return runAction(() => (data.has('forget') ? forgetBank : recordBank)(context, operator, input))
}
