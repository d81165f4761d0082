import type { ReactNode } from 'react'
import { signOutAction, switchOrganizationAction } from '@/app/_lib/account-actions'
import { requireViewer } from '@/app/_lib/session'
import { becomePersonaAction } from '@/app/demo/actions'
import { DemoBar } from '@/components/demo/demo-bar'
import type { Audience } from '@/components/shell/navigation'
import { Shell } from '@/components/shell/shell'
import { isInvoiced } from '@/lib/home/is-invoiced'
import { actorOf, type Viewer } from '@/lib/identity/viewer'
import { findSides } from '@/lib/partners/find-sides'
import { isDemo } from '@/lib/runtime/config'
import { webContext } from '@/lib/runtime/web-context'

async function audiencesOf(viewer: Viewer): Promise<Audience[]> {
  const actor = actorOf(viewer)
  if (!actor) return [viewer.isOperator ? 'operator' : 'unattached']
  const context = webContext()
  const [sides, hasInvoices] = await Promise.all([findSides(context, actor), isInvoiced(context, actor)])
  const audiences: Audience[] = [actor.organizationKind]
  if (sides.includes('seller')) audiences.push('seller')
  if (hasInvoices) audiences.push('invoiced')
  return audiences
}

export default async function PortalLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const viewer = await requireViewer()
  return (
    <Shell
      viewer={viewer}
      audiences={await audiencesOf(viewer)}
      onSwitch={switchOrganizationAction}
      onSignOut={signOutAction}
      banner={isDemo() && <DemoBar become={becomePersonaAction} email={viewer.user.email} />}
    >
      {children}
    </Shell>
  )
}
