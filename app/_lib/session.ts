import { notFound, redirect } from 'next/navigation'
import { cache } from 'react'
import type { Context } from '@/lib/context'
import type { Actor, Operator } from '@/lib/identity/actor'
import { loadViewer } from '@/lib/identity/load-viewer'
import { actorOf, operatorOf, type Viewer } from '@/lib/identity/viewer'
import { webContext } from '@/lib/runtime/web-context'
import { readSignInCookie } from './auth'

/** Loaded once for each render, however many layouts and pages ask. */
export const currentViewer = cache(async (): Promise<Viewer | undefined> => {
  const signInId = await readSignInCookie()
  return signInId ? loadViewer(webContext(), signInId) : undefined
})

export async function requireViewer(): Promise<Viewer> {
  return (await currentViewer()) ?? redirect('/sign-in')
}

/** The signed-in member. Someone who is acting for no organization is sent to a page that they can use. */
export async function requireActor(): Promise<{ context: Context; actor: Actor }> {
  const viewer = await requireViewer()
  const actor = actorOf(viewer) ?? redirect(viewer.isOperator ? '/operator' : '/settings/account')
  return { context: webContext(), actor }
}

export async function requireOperator(): Promise<{ context: Context; operator: Operator }> {
  const operator = operatorOf(await requireViewer()) ?? notFound()
  return { context: webContext(), operator }
}
