import { asc, eq } from 'drizzle-orm'
import { beforeEach, expect, test } from 'vitest'
import { banks, originators } from '@/db/schema/banks'
import { events } from '@/db/schema/events'
import { organizations, parties } from '@/db/schema/organizations'
import { accountVersions, agreements, agreementVersions } from '@/db/schema/partners'
import type { Context } from '@/lib/context'
import type { AppError } from '@/lib/core/app-error'
import { EDI_ID_PATTERN } from '@/lib/core/edi-id'
import { authenticateApiKey } from '@/lib/identity/authenticate-api-key'
import { inviteColleague } from '@/lib/identity/invite-colleague'
import { listInvitations } from '@/lib/identity/list-invitations'
import { revokeApiKey } from '@/lib/identity/revoke-api-key'
import { createTestContext } from '@/test/database'
import { openAccountNumber } from './account-numbers'
import { provisionNetwork } from './provision-network'

const [ON_NETWORK, ELSEWHERE] = ['990000013', '990000026']

const bank = { key: 'bank', kind: 'bank', name: 'Madeup Bank', routingNumber: ON_NETWORK }
const seller = {
  key: 'seller',
  kind: 'company',
  name: 'Madeup Mills',
  account: { routingNumber: ON_NETWORK, number: '31415926535' },
  apiKey: true,
}
const buyer = {
  key: 'buyer',
  kind: 'company',
  name: 'Madeup Café',
  account: { routingNumber: ELSEWHERE, number: '27182818284' },
  members: [{ email: 'Owner@Cafe.example', name: 'Owner', role: 'admin' }],
}
const agreement = { buyer: 'buyer', seller: 'seller', mechanism: 'hybrid' }
const file = { organizations: [seller, buyer, bank], agreements: [agreement] }

let context: Context
beforeEach(async () => void ({ context } = await createTestContext()))

async function refusals(input: unknown) {
  const error = await provisionNetwork(context, input).then(
    () => expect.unreachable('The file was accepted.'),
    (refusal: AppError) => refusal,
  )
  return error.problems.map(({ location, code }) => `${location} ${code}`)
}

test('makes a working network from the least that a file can say, in any order', async () => {
  const { organizations: made } = await provisionNetwork(context, file)
  const { db } = context

  expect(await authenticateApiKey(context, made.seller.apiKey)).toMatchObject({
    organizationId: made.seller.id,
    role: 'admin',
  })
  expect(made.buyer).toEqual({
    id: expect.stringMatching(/^org_/),
    passwordLinks: { 'owner@cafe.example': expect.stringContaining('/choose-password?token=') },
  })
  expect((await db.select().from(organizations)).map(({ ediId }) => EDI_ID_PATTERN.test(ediId))).toEqual([
    true,
    true,
    true,
  ])
  expect(await db.select().from(originators)).toMatchObject([
    { organizationId: made.seller.id, bankId: made.bank.id, companyId: expect.stringMatching(/^9\d{9}$/) },
  ])
  expect(await db.select().from(agreements)).toMatchObject([{ buyerId: made.buyer.id, status: 'active' }])
  expect(JSON.stringify(await db.select().from(events))).not.toMatch(/31415926535|27182818284|rbx_/)
})

test('the same file, at once or later, prints the same and changes nothing', async () => {
  const [first, ...others] = await Promise.all([1, 2, 3].map(() => provisionNetwork(context, file)))
  const eventCount = await context.db.$count(events)

  expect([...others, await provisionNetwork(context, file)]).toEqual([first, first, first])
  expect(await context.db.$count(events)).toBe(eventCount)
  expect(await context.db.$count(parties)).toBe(3)
  expect(await context.db.$count(agreementVersions)).toBe(1)
})

test('changed values update settings, supersede the account and amend the agreement', async () => {
  const { organizations: made } = await provisionNetwork(context, file)
  const { db, vault } = context
  await db.update(agreements).set({ status: 'suspended' })
  await provisionNetwork(context, {
    organizations: [
      { ...bank, cutoffs: ['16:00', '09:30'] },
      {
        ...seller,
        name: 'Madeup Mills Inc',
        companyId: '1234567890',
        remittanceFormat: 'csv',
        account: { routingNumber: ON_NETWORK, number: '031415926535' },
      },
    ],
    agreements: [{ ...agreement, limitCents: 5000 }],
  })

  expect(await db.select().from(banks)).toMatchObject([
    { cutoffs: ['09:30', '16:00'], formats: ['CCD', 'CCD+', 'CTX'] },
  ])
  expect(await db.select().from(parties).where(eq(parties.id, made.seller.id))).toMatchObject([
    { name: 'Madeup Mills Inc' },
  ])
  expect(await db.$count(organizations, eq(organizations.remittanceFormat, 'csv'))).toBe(1)
  expect(await db.select().from(originators)).toMatchObject([{ companyId: '1234567890' }])
  const versions = await db
    .select()
    .from(accountVersions)
    .where(eq(accountVersions.routingNumber, ON_NETWORK))
    .orderBy(asc(accountVersions.id))
  expect(
    versions.map((version) => [openAccountNumber(vault, version), version.supersededAt === null]),
  ).toEqual([
    ['31415926535', false],
    ['031415926535', true],
  ])
  expect(
    await db
      .select()
      .from(agreements)
      .innerJoin(agreementVersions, eq(agreementVersions.id, agreements.currentVersionId)),
  ).toMatchObject([
    { agreements: { status: 'suspended' }, agreement_versions: { version: 2, limitCents: 5000 } },
  ])
})

test('a revoked key is replaced, and stays revoked', async () => {
  const revoked = (await provisionNetwork(context, file)).organizations.seller.apiKey
  const key = await authenticateApiKey(context, revoked)
  await revokeApiKey(context, key, key.id)
  const replacement = (await provisionNetwork(context, file)).organizations.seller.apiKey

  expect(await authenticateApiKey(context, revoked)).toBeUndefined()
  expect(await authenticateApiKey(context, replacement)).toMatchObject({ organizationId: key.organizationId })
})

test('reports every malformed value with its place', async () => {
  expect(
    await refusals({
      organizations: [
        { ...bank, routingNumber: '990000014', cutoffs: ['4pm'] },
        { ...seller, remittanceFormat: 'fax', account: { routingNumber: ON_NETWORK, number: 31415926535 } },
        { ...buyer, members: [{ email: 'owner', name: 'Owner', role: 'admin', password: 'short' }] },
        { key: 'other', kind: 'shop' },
      ],
      agreements: [{ ...agreement, limitCents: 0.5, limit: 5 }],
    }),
  ).toEqual(
    [
      'organizations.0.routingNumber',
      'organizations.0.cutoffs.0',
      'organizations.1.remittanceFormat',
      'organizations.1.account.number',
      'organizations.2.members.0.email',
      'organizations.2.members.0.password',
      'organizations.3.kind',
      'agreements.0.limitCents',
      'agreements.0',
    ].map((place) => `${place} invalid_field`),
  )
})

test('reports every contradiction, and makes nothing', async () => {
  expect(
    await refusals({
      organizations: [
        bank,
        { ...seller, ediId: 'ZZ:MILLS', companyId: '1234567890' },
        buyer,
        { ...bank, key: 'twin' },
        { key: 'copycat', kind: 'company', name: 'Copycat', ediId: 'ZZ:mills' },
        { key: 'cashonly', kind: 'company', name: 'Cash Only' },
        { ...seller, key: 'neighbour', companyId: '1234567890' },
      ],
      agreements: [
        { ...agreement, mechanism: 'credit' },
        { ...agreement, buyer: 'cashonly', seller: 'bank' },
        { ...agreement, buyer: 'seller' },
        { ...agreement, buyer: 'copycat' },
        agreement,
      ],
    }),
  ).toEqual([
    'agreements.4 listed_twice',
    'organizations.3.routingNumber routing_number_taken',
    'organizations.4.ediId edi_id_taken',
    'organizations.6.companyId company_id_taken',
    'agreements.0.buyer bank_not_on_network',
    'agreements.1.buyer account_missing',
    'agreements.1.seller unknown_company',
    'agreements.2.seller same_party',
  ])
  expect(await context.db.$count(parties)).toBe(0)
})

test('a later file cannot strand an agreement, revive one, or change what an organization is', async () => {
  await provisionNetwork(context, file)
  expect(
    await refusals({
      organizations: [
        { ...seller, account: buyer.account },
        { ...bank, routingNumber: ELSEWHERE },
        { ...bank, key: 'buyer' },
      ],
    }),
  ).toEqual([
    'organizations.1.routingNumber routing_number_fixed',
    'organizations.2.kind kind_fixed',
    'organizations.0.account.routingNumber bank_not_on_network',
  ])

  await context.db.update(agreements).set({ status: 'ended' })
  expect(await refusals(file)).toEqual(['agreements.0.buyer agreement_ended'])
})

test('a later file cannot demote the last admin, and a demoted admin’s links stop working', async () => {
  const { organizations: made } = await provisionNetwork(context, {
    organizations: [{ ...buyer, apiKey: true }],
  })
  const admin = await authenticateApiKey(context, made.buyer.apiKey)
  await inviteColleague(context, admin, { email: 'friend@cafe.example', role: 'admin' })
  const demoted = { ...buyer.members[0], role: 'clerk' }
  const heir = { email: 'heir@cafe.example', name: 'Heir', role: 'admin' }

  expect(await refusals({ organizations: [{ ...buyer, members: [demoted] }] })).toEqual([
    'organizations.0.members last_admin',
  ])
  await provisionNetwork(context, { organizations: [buyer] })
  expect(await listInvitations(context, admin)).toHaveLength(1)
  await provisionNetwork(context, { organizations: [{ ...buyer, members: [demoted, heir] }] })
  expect(await listInvitations(context, admin)).toEqual([])
})
