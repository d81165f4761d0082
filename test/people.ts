import type { Context } from '@/lib/context'
import { loadViewer } from '@/lib/identity/load-viewer'
import { signInWithPassword } from '@/lib/identity/sign-in-with-password'
import type { Viewer } from '@/lib/identity/viewer'
import { provisionNetwork, type ProvisionedNetwork } from '@/lib/partners/provision-network'

export const PASSWORD = 'plain words for tests'

/** Two companies and their people. The bookkeeper works for both, and the newcomer has no password yet. */
export async function provisionPeople(context: Context): Promise<ProvisionedNetwork['organizations']> {
  const member = (name: string, role: string): object => ({
    email: `${name}@people.example`,
    name,
    role,
    password: PASSWORD,
  })
  const newcomer = { email: 'newcomer@people.example', name: 'newcomer', role: 'viewer' }
  const { organizations } = await provisionNetwork(context, {
    organizations: [
      {
        key: 'north',
        kind: 'company',
        name: 'North Madeup',
        members: [member('owner', 'admin'), member('bookkeeper', 'clerk'), newcomer],
      },
      {
        key: 'south',
        kind: 'company',
        name: 'South Madeup',
        ediId: 'ZZ:SOUTH',
        members: [member('rival', 'admin'), member('bookkeeper', 'viewer')],
      },
    ],
  })
  return organizations
}

export async function signInAs(context: Context, name: string, password = PASSWORD): Promise<Viewer> {
  const signInId = await signInWithPassword(context, { email: `${name}@people.example`, password })
  const viewer = signInId && (await loadViewer(context, signInId))
  if (!viewer) throw new Error(`${name} was refused.`)
  return viewer
}
