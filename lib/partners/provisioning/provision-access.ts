import type { Transaction } from '@/lib/context'
import { SYSTEM } from '@/lib/identity/actor'
import { addMember } from '@/lib/identity/add-member'
import { issueLink } from '@/lib/identity/one-time-links'
import { provisionApiKey } from '@/lib/identity/provision-api-key'
import type { Attempts } from './attempts'
import type { OrganizationEntry } from './network-file'

export interface Access {
  apiKey?: string
  /** By e-mail address, for each member with no password: the path of a one-time link to choose one. */
  passwordLinks?: Record<string, string>
}

/** Gives an organization its members and its key. */
export async function provisionAccess(
  tx: Transaction,
  attempts: Attempts,
  { id, place, entry }: { id: string; place: string; entry: OrganizationEntry },
): Promise<Access> {
  const access: Access = entry.apiKey ? { apiKey: await provisionApiKey(tx, id) } : {}
  for (const [index, member] of entry.members.entries()) {
    const added = await attempts.at(`${place}.members.${index}`, () => addMember(tx, SYSTEM, id, member))
    if (!added || added.hasPassword) continue
    access.passwordLinks = {
      ...access.passwordLinks,
      [member.email]: await issueLink(tx, 'password', added.userId),
    }
  }
  return access
}
