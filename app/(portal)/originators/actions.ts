'use server'

import { runAction } from '@/app/_lib/action-result'
import { requireActor } from '@/app/_lib/session'
import type { ActionResult } from '@/components/ui/action-result'
import { assignLockboxes } from '@/lib/bank-receipts/lockboxes'
import { acceptCustomer } from '@/lib/originators/accept-customer'
import { changeOriginator } from '@/lib/originators/change-originator'
import { acceptAccount, declineAccount } from '@/lib/originators/decide-account'
import { declineCustomer } from '@/lib/originators/decline-customer'
import { revealAccount } from '@/lib/originators/reveal-account'
import { restoreOriginator, suspendOriginator } from '@/lib/originators/suspend-originator'

export async function acceptCustomerAction(id: string, form: FormData): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => acceptCustomer(context, actor, id, Object.fromEntries(form)))
}

export async function declineCustomerAction(id: string, form: FormData): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => declineCustomer(context, actor, id, Object.fromEntries(form)))
}

export async function acceptAccountAction(versionId: string, form: FormData): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => acceptAccount(context, actor, versionId, Object.fromEntries(form)))
}

export async function declineAccountAction(versionId: string, form: FormData): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => declineAccount(context, actor, versionId, Object.fromEntries(form)))
}

export async function changeOriginatorAction(id: string, form: FormData): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => changeOriginator(context, actor, id, Object.fromEntries(form)))
}

export async function suspendOriginatorAction(id: string, form: FormData): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => suspendOriginator(context, actor, id, Object.fromEntries(form)))
}

export async function restoreOriginatorAction(id: string): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => restoreOriginator(context, actor, id))
}

export async function revealAccountAction(accountId: string): Promise<ActionResult<string>> {
  const { context, actor } = await requireActor()
  return runAction(() => revealAccount(context, actor, accountId))
}

export async function assignLockboxesAction(id: string, form: FormData): Promise<ActionResult<void>> {
  const { context, actor } = await requireActor()
  return runAction(() => assignLockboxes(context, actor, id, Object.fromEntries(form)))
}
