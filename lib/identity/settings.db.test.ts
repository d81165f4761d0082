import { beforeEach, expect, test } from 'vitest'
import { apiKeys, memberships } from '@/db/schema/identity'
import { changeSettings } from '@/lib/partners/change-settings'
import { getOrganization } from '@/lib/partners/get-organization'
import { createTestContext } from '@/test/database'
import { provisionPeople, signInAs } from '@/test/people'
import { authenticateApiKey } from './authenticate-api-key'
import { changeRole } from './change-role'
import { createApiKey } from './create-api-key'
import { listApiKeys } from './list-api-keys'
import { listMembers } from './list-members'
import { loadViewer } from './load-viewer'
import { removeMember } from './remove-member'
import { revokeApiKey } from './revoke-api-key'
import { actorOf } from './viewer'

let context, owner, rival, bookkeeper
beforeEach(async () => {
  ;({ context } = await createTestContext())
  await provisionPeople(context)
  owner = actorOf(await signInAs(context, 'owner'))
  rival = actorOf(await signInAs(context, 'rival'))
  bookkeeper = await signInAs(context, 'bookkeeper')
})

const kindOf = (attempt) =>
  attempt.then(
    () => 'allowed',
    ({ kind }) => kind,
  )

test('only an admin manages, and only their own organization', async () => {
  const key = await createApiKey(context, owner, { name: 'Ledger' })
  const actsOnNorth = (actor) => [
    changeRole(context, actor, { userId: owner.id, role: 'viewer' }),
    removeMember(context, actor, owner.id),
    revokeApiKey(context, actor, key.id),
  ]

  for (const role of ['clerk', 'approver', 'viewer']) {
    const actor = { ...actorOf(bookkeeper), role }
    const acts = [
      ...actsOnNorth(actor),
      createApiKey(context, actor, { name: 'Mine' }),
      listApiKeys(context, actor),
      changeSettings(context, actor, { remittanceFormat: 'csv' }),
    ]
    expect(await Promise.all(acts.map(kindOf))).toEqual(Array(6).fill('forbidden'))
  }
  expect(await Promise.all(actsOnNorth(rival).map(kindOf))).toEqual(Array(3).fill('not_found'))
  expect(await listApiKeys(context, rival)).toEqual([])
  expect((await listMembers(context, rival)).map(({ name }) => name)).toEqual(['bookkeeper', 'rival'])
})

test('a new role or a removal counts on the next request, in that organization alone', async () => {
  await changeRole(context, owner, { userId: bookkeeper.user.id, role: 'approver' })
  expect((await loadViewer(context, bookkeeper.signInId)).memberships.map(({ role }) => role)).toEqual([
    'approver',
    'viewer',
  ])

  await removeMember(context, owner, bookkeeper.user.id)
  const removed = await loadViewer(context, bookkeeper.signInId)
  expect(actorOf(removed)).toBeUndefined()
  expect(removed.memberships).toMatchObject([{ id: rival.organizationId }])
})

test('the last admin stays, even when two remove each other at once', async () => {
  await expect(removeMember(context, owner, owner.id)).rejects.toMatchObject({ code: 'last_admin' })
  await expect(changeRole(context, owner, { userId: owner.id, role: 'clerk' })).rejects.toMatchObject({
    code: 'last_admin',
  })

  await changeRole(context, owner, { userId: bookkeeper.user.id, role: 'admin' })
  const second = actorOf(await loadViewer(context, bookkeeper.signInId))
  await Promise.allSettled([removeMember(context, owner, second.id), removeMember(context, second, owner.id)])
  const left = await context.db.select().from(memberships)
  expect(
    left.filter(({ organizationId, role }) => organizationId === owner.organizationId && role === 'admin'),
  ).toHaveLength(1)
})

test('a key is not stored, cannot make keys, and stops when revoked', async () => {
  const { id, secret } = await createApiKey(context, owner, { name: 'Ledger' })
  const key = await authenticateApiKey(context, secret)
  expect(key).toMatchObject({ kind: 'api_key', name: 'Ledger', organizationId: owner.organizationId })
  expect(JSON.stringify(await context.db.select().from(apiKeys))).not.toContain(secret.slice(4, -4))
  expect(await authenticateApiKey(context, `${secret}x`)).toBeUndefined()
  expect(await kindOf(createApiKey(context, key, { name: 'Spare' }))).toBe('forbidden')

  await revokeApiKey(context, owner, id)
  await revokeApiKey(context, owner, id)
  expect(await authenticateApiKey(context, secret)).toBeUndefined()
  expect(await listApiKeys(context, owner)).toMatchObject([
    { creatorName: 'owner', revokedAt: context.clock.now() },
  ])
})

test("settings change, but not the name, and not to someone else's EDI id", async () => {
  for (const ediId of ['ZZ:south', 'ZZ:REMITBOX']) {
    await expect(changeSettings(context, owner, { ediId })).rejects.toMatchObject({ code: 'edi_id_taken' })
  }
  await changeSettings(context, owner, {
    ediId: '01:123456789',
    remittanceFormat: 'json',
    name: 'South Madeup',
  })
  expect(await getOrganization(context, owner)).toMatchObject({
    name: 'North Madeup',
    ediId: '01:123456789',
    remittanceFormat: 'json',
    bank: null,
  })
})
