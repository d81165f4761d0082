import { notFound } from 'next/navigation'
import { requireActor } from '@/app/_lib/session'

export async function requireBank(): ReturnType<typeof requireActor> {
  const signedIn = await requireActor()
  if (signedIn.actor.organizationKind !== 'bank') notFound()
  return signedIn
}
