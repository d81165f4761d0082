import { takeNamedLock } from '@/db/named-lock'
import { organizations } from '@/db/schema/organizations'
import { isAnyOf } from '@/db/sets'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { SYSTEM } from '@/lib/identity/actor'
import { acceptOriginator } from './accept-originator'
import { loadAccounts, type CurrentAccount } from './load-accounts'
import { lockParties } from './lock-parties'
import { Attempts } from './provisioning/attempts'
import { checkOriginatingAccount } from './provisioning/check-originating-account'
import { findRepeats, networkFile, type NetworkFile } from './provisioning/network-file'
import { provisionAccess, type Access } from './provisioning/provision-access'
import { provisionAgreement, type Companies } from './provisioning/provision-agreement'
import { provisionOrganization, type KnownOrganization } from './provisioning/provision-organization'

export interface ProvisionedNetwork {
  organizations: Record<string, { id: string } & Access>
}

type Known = Map<string, KnownOrganization>

/** Makes the network match a provisioning file, wholly or not at all. The same file again changes nothing. */
export async function provisionNetwork(context: Context, input: unknown): Promise<ProvisionedNetwork> {
  const file = parseInput(networkFile, input)
  const attempts = new Attempts()
  attempts.report(findRepeats(file))

  return inTransaction(context, async (tx) => {
    await takeNamedLock(tx.db, 'provisioning')
    const known = await lockKnown(tx, file)

    const provisioned: ProvisionedNetwork['organizations'] = {}
    const refused = new Set<string>()
    for (const [index, entry] of file.organizations.entries()) {
      const place = `organizations.${index}`
      const id = await attempts.at(place, () => provisionOrganization(tx, entry, known.get(entry.key)))
      if (!id) {
        refused.add(entry.key)
        continue
      }
      known.set(entry.key, { id, kind: entry.kind })
      provisioned[entry.key] = { id, ...(await provisionAccess(tx, attempts, { id, place, entry })) }
    }

    const companies = await acceptOriginators(tx, attempts, file, known)
    for (const [index, entry] of file.agreements.entries()) {
      // Its side's own problem has been reported, and a second would only mislead.
      if (refused.has(entry.buyer) || refused.has(entry.seller)) continue
      await attempts.at(`agreements.${index}`, () => provisionAgreement(tx, entry, companies))
    }
    for (const [index, { key }] of file.organizations.entries()) {
      const account = companies.get(key)?.account
      if (account) await attempts.at(`organizations.${index}`, () => checkOriginatingAccount(tx, account))
    }

    attempts.throwIfRefused()
    return { organizations: provisioned }
  })
}

/** The file's organizations that earlier files made. Locking them in one go keeps the locks in order. */
async function lockKnown(tx: Transaction, file: NetworkFile): Promise<Known> {
  const keys = [
    ...file.organizations.map(({ key }) => key),
    ...file.agreements.flatMap(({ buyer, seller }) => [buyer, seller]),
  ]
  const rows = await tx.db.select().from(organizations).where(isAnyOf(organizations.provisionKey, keys))
  await lockParties(
    tx,
    rows.map(({ id }) => id),
  )
  return new Map(rows.map(({ provisionKey, id, kind }) => [provisionKey!, { id, kind }]))
}

/** Runs once every bank is in, so that the order of the file does not matter. */
async function acceptOriginators(
  tx: Transaction,
  attempts: Attempts,
  file: NetworkFile,
  known: Known,
): Promise<Companies> {
  const listed = new Map(file.organizations.map((entry, index) => [entry.key, { entry, index }]))
  const companies = new Map<string, { account?: CurrentAccount }>()
  for (const [key, { id, kind }] of known) {
    if (kind !== 'company') continue
    const [account] = await loadAccounts(tx, id)
    companies.set(key, { account })
    if (!account?.bank) continue

    const { entry, index } = listed.get(key) ?? {}
    const { companyId, paymentLimitCents, dailyLimitCents } = entry?.kind === 'company' ? entry : {}
    const acceptance = {
      organizationId: id,
      bankId: account.bank.id,
      companyId,
      paymentLimitCents,
      dailyLimitCents,
    }
    await attempts.at(`organizations.${index ?? key}`, () => acceptOriginator(tx, SYSTEM, acceptance))
  }
  return companies
}
