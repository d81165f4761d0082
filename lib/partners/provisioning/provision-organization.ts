import type { Transaction } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { errorAt } from '@/lib/core/problems'
import type { OrganizationKind } from '@/lib/core/vocabulary'
import { SYSTEM } from '@/lib/identity/actor'
import { createOrganization } from '../create-organization'
import { loadAccounts } from '../load-accounts'
import { acceptProvisionedAccount, addAccount, supersedeAccount } from '../save-account'
import { saveBank } from '../save-bank'
import { updateOrganization } from '../update-organization'
import type { OrganizationEntry } from './network-file'

export interface KnownOrganization {
  id: string
  kind: OrganizationKind
}

/** Makes the organization, with its bank profile or its account, match its entry. Gives its id. */
export async function provisionOrganization(
  tx: Transaction,
  entry: OrganizationEntry,
  known: KnownOrganization | undefined,
): Promise<string> {
  const { key, kind, name, ediId, remittanceFormat, remittanceVersion, remittanceColumns, lockboxNumber } =
    entry
  if (known && known.kind !== kind) {
    throw invalid([
      errorAt('kind', 'kind_fixed', `${key} is a ${known.kind}, and that cannot change. Use a new key.`),
    ])
  }
  const settings = { name, ediId, remittanceFormat, remittanceVersion, remittanceColumns, lockboxNumber }
  const id = known?.id ?? (await createOrganization(tx, SYSTEM, { ...settings, kind, provisionKey: key }))
  if (known) await updateOrganization(tx, SYSTEM, id, settings)

  if (entry.kind === 'bank') {
    await saveBank(tx, SYSTEM, id, entry)
  } else if (entry.account) {
    const [first] = await loadAccounts(tx, id)
    if (first) await supersedeAccount(tx, SYSTEM, first, entry.account)
    const accountId =
      first?.id ?? (await addAccount(tx, SYSTEM, { partyId: id, label: 'Main account', ...entry.account }))
    await acceptProvisionedAccount(tx, accountId)
  }
  return id
}
