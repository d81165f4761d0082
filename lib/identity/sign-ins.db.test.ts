import { beforeEach, describe, expect, test } from 'vitest'
import { oneTimeLinks, users } from '@/db/schema/identity'
import { LIMITS } from '@/lib/core/limits'
import { listOrganizations } from '@/lib/partners/list-organizations'
import { createTestContext } from '@/test/database'
import { PASSWORD, provisionPeople, signInAs } from '@/test/people'
import { changePassword } from './change-password'
import { choosePassword, findLinkHolder } from './choose-password'
import { createOperator } from './create-operator'
import { issueSetupLink } from './issue-setup-link'
import { listSignIns } from './list-sign-ins'
import { loadViewer } from './load-viewer'
import { revokeSignIn } from './revoke-sign-in'
import { hashSecret } from './secrets'
import { signInWithPassword } from './sign-in-with-password'
import { switchOrganization } from './switch-organization'
import { actorOf, operatorOf } from './viewer'

const HOUR_MS = 3_600_000
const NEW_PASSWORD = 'other words altogether'
const tokenOf = (path) => path.split('token=')[1]

let context, clock, north, south
beforeEach(async () => {
  ;({ context, clock } = await createTestContext())
  ;({ north, south } = await provisionPeople(context))
})

describe('signing in', () => {
  test('takes the right password, stored as Argon2id, and answers everything else alike', async () => {
    const attempt = (email, password) =>
      signInWithPassword(context, { email, password }, 'Mozilla/5.0 (Windows NT 10.0) Firefox/140.0')
    expect(await attempt('owner@people.example', NEW_PASSWORD)).toBeUndefined()
    expect(await attempt('nobody@people.example', PASSWORD)).toBeUndefined()
    expect(await attempt('newcomer@people.example', '')).toBeUndefined()
    expect(await attempt('owner\0@people.example', undefined)).toBeUndefined()

    const viewer = await loadViewer(context, await attempt(' Owner@People.example ', PASSWORD))
    expect(actorOf(viewer)).toMatchObject({ organizationId: north.id, role: 'admin' })
    expect(await listSignIns(context, viewer)).toMatchObject([
      { browser: 'Firefox on Windows', isCurrent: true },
    ])
    const owner = (await context.db.select().from(users)).find(({ id }) => id === viewer.user.id)
    expect(owner.passwordHash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/)
  })

  test('ends when its owner revokes it, or its time is up, and nobody else can end it', async () => {
    const [here, there, rival] = [
      await signInAs(context, 'owner'),
      await signInAs(context, 'owner'),
      await signInAs(context, 'rival'),
    ]
    await revokeSignIn(context, rival, here.signInId)
    await revokeSignIn(context, here, there.signInId)
    expect(await loadViewer(context, there.signInId)).toBeUndefined()
    expect(await listSignIns(context, here)).toMatchObject([{ id: here.signInId }])

    clock.advance(LIMITS.signInHours * HOUR_MS - 1)
    expect(await loadViewer(context, here.signInId)).toBeDefined()
    clock.advance(1)
    expect(await loadViewer(context, here.signInId)).toBeUndefined()
  })

  test("switches only between the person's own organizations, and remembers the last", async () => {
    await expect(
      switchOrganization(context, await signInAs(context, 'owner'), south.id),
    ).rejects.toMatchObject({ kind: 'not_found' })

    const bookkeeper = await signInAs(context, 'bookkeeper')
    expect(bookkeeper.organization).toMatchObject({ id: north.id, role: 'clerk' })
    await switchOrganization(context, bookkeeper, south.id)
    expect(actorOf(await loadViewer(context, bookkeeper.signInId))).toMatchObject({
      organizationId: south.id,
      role: 'viewer',
    })
    expect((await signInAs(context, 'bookkeeper')).organization.id).toBe(south.id)
  })
})

describe('passwords', () => {
  test('a change needs the current one, ends the other sign-ins, and survives provisioning', async () => {
    const [here, there] = [await signInAs(context, 'owner'), await signInAs(context, 'owner')]
    await expect(
      changePassword(context, here, { currentPassword: 'a guess', newPassword: NEW_PASSWORD }),
    ).rejects.toMatchObject({ code: 'wrong_password' })
    await changePassword(context, here, { currentPassword: PASSWORD, newPassword: NEW_PASSWORD })
    await provisionPeople(context)

    expect(await loadViewer(context, here.signInId)).toBeDefined()
    expect(await loadViewer(context, there.signInId)).toBeUndefined()
    await expect(signInAs(context, 'owner')).rejects.toThrow('refused')
    expect((await signInAs(context, 'owner', NEW_PASSWORD)).user.name).toBe('owner')
  })

  test('a link is not stored, expires, and works once', async () => {
    const expired = tokenOf(north.passwordLinks['newcomer@people.example'])
    clock.advance(LIMITS.passwordLinkHours * HOUR_MS)
    expect(await findLinkHolder(context, expired)).toBeUndefined()

    const token = tokenOf((await provisionPeople(context)).north.passwordLinks['newcomer@people.example'])
    expect(JSON.stringify(await context.db.select().from(oneTimeLinks))).not.toContain(token)
    const outcomes = await Promise.allSettled(
      [1, 2].map(() => choosePassword(context, { token, password: NEW_PASSWORD })),
    )
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected'])
    expect((await signInAs(context, 'newcomer', NEW_PASSWORD)).organization.role).toBe('viewer')
    expect((await provisionPeople(context)).north.passwordLinks).toBeUndefined()
  })
})

describe('the first run', () => {
  const operator = (token, name) => ({ token, name, email: `${name}@people.example`, password: PASSWORD })

  test("refuses another kind of link, and a member's address, without spending the link", async () => {
    const token = tokenOf(await issueSetupLink(context))
    const passwordToken = tokenOf(north.passwordLinks['newcomer@people.example'])
    await expect(createOperator(context, operator(passwordToken, 'boss'))).rejects.toMatchObject({
      code: 'link_not_valid',
    })
    await expect(createOperator(context, operator(token, 'owner'))).rejects.toMatchObject({
      code: 'email_taken',
    })
    await createOperator(context, operator(token, 'boss'))

    const viewer = await signInAs(context, 'boss')
    expect(actorOf(viewer)).toBeUndefined()
    expect(operatorOf(await signInAs(context, 'owner'))).toBeUndefined()
    expect((await listOrganizations(context, operatorOf(viewer), { search: 'NORTH' })).data).toMatchObject([
      { id: north.id, members: 3 },
    ])
  })

  test('makes one operator, even when two links race', async () => {
    const token = tokenOf(await issueSetupLink(context))
    const expiresAt = new Date(clock.now().getTime() + HOUR_MS)
    await context.db.insert(oneTimeLinks).values({
      id: 'lnk_2',
      purpose: 'setup',
      secretHash: hashSecret(context.vault, 'second'),
      createdAt: clock.now(),
      expiresAt,
    })

    await Promise.allSettled(
      [token, 'second', token, 'second'].map((each, index) =>
        createOperator(context, operator(each, `boss${index}`)),
      ),
    )
    expect((await context.db.select().from(users)).filter(({ isOperator }) => isOperator)).toHaveLength(1)
    expect(await issueSetupLink(context)).toBeUndefined()
  })
})
