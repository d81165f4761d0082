import { beforeAll, describe, expect, test } from 'vitest'
import { inTransaction } from '@/lib/context'
import { admitOrganization } from '@/lib/partners/admit-organization'
import { describeOrganization } from '@/lib/partners/describe-organization'
import { provisionNetwork } from '@/lib/partners/provision-network'
import { renameOrganization } from '@/lib/partners/rename-organization'
import { createTestContext } from '@/test/database'
import { ROUTING } from '@/test/network-file'
import { PASSWORD, provisionPeople, signInAs } from '@/test/people'
import { acceptInvitation } from './accept-invitation'
import { changeRole } from './change-role'
import { createOperator } from './create-operator'
import { findInvitation } from './find-invitation'
import { findFirstAdminLink, renewFirstAdminLink, withdrawFirstAdminLink } from './first-admin'
import { inviteMember } from './invitations'
import { inviteColleague } from './invite-colleague'
import { issueSetupLink } from './issue-setup-link'
import { joinOrganization } from './join-organization'
import { listInvitations } from './list-invitations'
import { loadViewer } from './load-viewer'
import { removeMember } from './remove-member'
import { signInWithPassword } from './sign-in-with-password'
import { actorOf, operatorOf } from './viewer'
import { withdrawInvitation } from './withdraw-invitation'

const OTHER_PASSWORD = 'words that an inviter chose'
const at = (name) => `${name}@people.example`
const tokenOf = (path) => path.split('=')[1]

let context, clock, owner, rival, bookkeeper, operator
beforeAll(async () => {
  ;({ context, clock } = await createTestContext())
  await provisionPeople(context)
  const token = tokenOf(await issueSetupLink(context))
  await createOperator(context, { token, name: 'Operator', email: at('operator'), password: PASSWORD })
  operator = operatorOf(await signInAs(context, 'operator'))
  owner = actorOf(await signInAs(context, 'owner'))
  rival = actorOf(await signInAs(context, 'rival'))
  bookkeeper = actorOf(await signInAs(context, 'bookkeeper'))
})

const invite = async (name, role = 'clerk') =>
  tokenOf(await inviteColleague(context, owner, { email: at(name), role }))
const joinAsNew = (token, more = {}) =>
  acceptInvitation(context, { token, person: 'new', name: 'Joiner', password: PASSWORD, ...more })
const joinAsExisting = (token, password = PASSWORD) =>
  acceptInvitation(context, { token, person: 'existing', password })
const refused = (work, code) => expect(work).rejects.toMatchObject({ code })
const pending = async (name) =>
  (await listInvitations(context, owner)).find(({ email }) => email === at(name))

describe('a colleague', () => {
  test('joins once, under the invited address and role whatever the form says', async () => {
    const token = await invite('fresh')
    const form = { email: at('other'), role: 'admin' }
    const outcomes = await Promise.allSettled([joinAsNew(token, form), joinAsNew(token, form)])
    expect(outcomes.filter(({ status }) => status === 'fulfilled')).toHaveLength(1)
    expect((await signInAs(context, 'fresh')).memberships).toMatchObject([
      { name: 'North Madeup', role: 'clerk' },
    ])
    expect(await findInvitation(context, token)).toBeUndefined()
    expect(await pending('fresh')).toBeUndefined()
    await refused(invite('fresh'), 'already_member')
  })

  test('who has a sign-in must prove it, keeps their password, and starts where they joined', async () => {
    const [token, strangers] = [await invite('rival', 'viewer'), await invite('stranger', 'viewer')]
    const seen = async (each) => ({ ...(await findInvitation(context, each)), id: '', email: '' })
    expect(await seen(token)).toEqual(await seen(strangers))

    await refused(joinAsNew(token, { password: OTHER_PASSWORD }), 'email_taken')
    await refused(joinAsExisting(token, OTHER_PASSWORD), 'sign_in_refused')
    await refused(joinAsExisting(strangers), 'sign_in_refused')
    const signInId = await signInWithPassword(context, await joinAsExisting(token))
    expect((await loadViewer(context, signInId)).organization).toMatchObject({
      name: 'North Madeup',
      role: 'viewer',
    })
  })

  test('who was provisioned with no password does not get one from an invitation', async () => {
    const token = tokenOf(await inviteColleague(context, rival, { email: at('newcomer'), role: 'admin' }))
    await refused(joinAsNew(token), 'email_taken')
    await refused(joinAsExisting(token, ''), 'sign_in_refused')
    await expect(signInAs(context, 'newcomer')).rejects.toThrow('refused')
  })

  test('whose address came by a link is not given another organization by provisioning', async () => {
    await joinAsNew(await invite('claimed'))
    const members = [{ email: at('claimed'), name: 'Claimed', role: 'admin' }]
    const organizations = [{ key: 'west', kind: 'company', name: 'West Madeup', members }]
    await refused(provisionNetwork(context, { organizations }), 'address_not_proven')
  })

  test('cannot be the operator', async () => {
    await refused(joinAsExisting(await invite('operator')), 'operator_as_member')
  })

  test('is invited, listed and withdrawn only by an admin of that organization', async () => {
    const token = await invite('guarded')
    const { id, path } = await pending('guarded')
    expect(tokenOf(path)).toBe(token)
    await refused(inviteColleague(context, bookkeeper, { email: at('x'), role: 'admin' }), 'forbidden')
    await refused(listInvitations(context, bookkeeper), 'forbidden')
    await refused(withdrawInvitation(context, bookkeeper, id), 'forbidden')
    await refused(withdrawInvitation(context, rival, id), 'not_found')
    expect((await listInvitations(context, rival)).map((each) => each.id)).not.toContain(id)

    await withdrawInvitation(context, owner, id)
    await refused(joinAsNew(token), 'link_not_valid')
  })

  test('has one link at a time, for seven days', async () => {
    const [first, second] = [await invite('late'), await invite('late')]
    expect(await findInvitation(context, first)).toBeUndefined()
    const after = (ms) => ({ ...context, clock: { now: () => new Date(clock.now().getTime() + ms) } })
    const week = 7 * 86_400_000
    expect(await findInvitation(after(week - 1), second)).toMatchObject({ email: at('late') })
    expect(await findInvitation(after(week), second)).toBeUndefined()
    expect((await listInvitations(after(week), owner))[0]).toMatchObject({
      email: at('late'),
      path: undefined,
    })
  })

  test.each([
    ['removed', (userId) => removeMember(context, owner, userId)],
    ['demoted', (userId) => changeRole(context, owner, { userId, role: 'viewer' })],
  ])('who was an admin cannot use a copied link once %s', async (name, act) => {
    await joinAsNew(await invite(name, 'admin'))
    const copied = await invite('alias', 'admin')
    await act((await signInAs(context, name)).user.id)
    await refused(joinAsNew(copied), 'link_not_valid')
  })
})

describe('the operator', () => {
  const admit = (name, more = {}) =>
    admitOrganization(context, operator, { kind: 'company', name, email: at(name), ...more })
  const linkOf = async (id) => tokenOf((await findFirstAdminLink(context, operator, id)).invitation.path)
  const renew = (organizationId, name) =>
    renewFirstAdminLink(context, operator, { organizationId, email: at(name) })

  test('admits a bank, renews and withdraws its link, and has no way in once it is joined', async () => {
    const bank = { kind: 'bank', routingNumber: ROUTING.summit }
    const id = await admit('teller', bank)
    await refused(admit('twin', bank), 'routing_number_taken')
    await renameOrganization(context, operator, id, { name: 'Summit Bank' })
    expect(await describeOrganization(context, operator, id)).toMatchObject({
      ...bank,
      name: 'Summit Bank',
      members: 0,
    })

    const first = await linkOf(id)
    await renew(id, 'manager')
    await refused(joinAsNew(first), 'link_not_valid')
    const second = await linkOf(id)
    await withdrawFirstAdminLink(context, operator, id)
    await refused(joinAsNew(second), 'link_not_valid')
    await renew(id, 'manager')
    await joinAsNew(await linkOf(id))
    const manager = actorOf(await signInAs(context, 'manager'))
    expect(manager).toMatchObject({ organizationId: id, organizationKind: 'bank', role: 'admin' })

    await inviteColleague(context, manager, { email: at('deputy'), role: 'admin' })
    expect(await findFirstAdminLink(context, operator, id)).toBeUndefined()
    await refused(renew(id, 'alias'), 'not_awaiting_admin')
    await refused(withdrawFirstAdminLink(context, operator, id), 'not_awaiting_admin')
    const invitation = { organizationId: id, email: at('alias'), role: 'admin' }
    await refused(
      inTransaction(context, (tx) => inviteMember(tx, operator, invitation)),
      'has_members',
    )
  })

  test('gets no link to a provisioned organization, even one with no members', async () => {
    const { organizations } = await provisionNetwork(context, {
      organizations: [{ key: 'robot', kind: 'company', name: 'Robot Madeup', apiKey: true }],
    })
    expect(await findFirstAdminLink(context, operator, organizations.robot.id)).toBeUndefined()
    await refused(renew(organizations.robot.id, 'alias'), 'not_awaiting_admin')
  })

  test('holds a dead link once the organization has a member by any other way', async () => {
    const id = await admit('overtaken')
    const token = await linkOf(id)
    await inTransaction(context, (tx) => joinOrganization(tx, owner, id, 'admin'))
    await refused(joinAsNew(token), 'link_not_valid')
  })

  test('cannot name their own address', () => refused(admit('operator'), 'operator_as_member'))
})
