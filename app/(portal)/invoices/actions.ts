'use server'

import { redirect } from 'next/navigation'
import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { invalid } from '@/lib/core/app-error'
import { parseTypedCents } from '@/lib/core/money'
import { errorAt } from '@/lib/core/problems'
import { cancelInvoice, correctInvoice } from '@/lib/invoices/change-invoice'
import { saveInvoice } from '@/lib/invoices/save-invoices'

/** An empty field is null, which puts it back to its default. */
function readContent(form: FormData): Record<string, unknown> {
  const text = (name: string): string | null => String(form.get(name) ?? '').trim() || null
  const amountCents = parseTypedCents(text('amountCents') ?? '')
  if (amountCents === undefined)
    throw invalid([errorAt('amountCents', 'invalid_amount', 'Give an amount in dollars, such as 1,250.00.')])
  const names = ['invoiceDate', 'dueDate', 'purchaseOrder', 'terms', 'memo']
  return { amountCents, ...Object.fromEntries(names.map((name) => [name, text(name)])) }
}

export async function issueInvoiceAction(form: FormData): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(async () => {
    const input = { ...readContent(form), customer: form.get('customer'), number: form.get('number') }
    redirect(`/invoices/${(await saveInvoice(context, actor, input, 'issue')).id}`)
  })
}

export async function correctInvoiceAction(id: string, form: FormData): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(async () => {
    await correctInvoice(context, actor, id, readContent(form))
  })
}

export async function cancelInvoiceAction(id: string, form: FormData): Promise<ActionResult> {
  const { context, actor } = await requireActor()
  return runAction(async () => {
    await cancelInvoice(context, actor, id, { reason: form.get('reason') })
  })
}
