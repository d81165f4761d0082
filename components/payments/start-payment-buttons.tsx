import { Plus, Upload } from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkButton } from '@/components/ui/button'
import { can, type Actor } from '@/lib/identity/actor'

export function StartPaymentButtons({ actor }: { actor: Actor }): ReactNode {
  if (actor.organizationKind !== 'company' || !can(actor, 'submit')) return null
  return (
    <>
      <LinkButton href="/uploads">
        <Upload aria-hidden />
        Upload a file
      </LinkButton>
      <LinkButton href="/payments/new" variant="primary">
        <Plus aria-hidden />
        New payment
      </LinkButton>
    </>
  )
}
