import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { inTransaction } from '@/lib/context'
import { SYSTEM } from '@/lib/identity/actor'
import { submitPayment } from '@/lib/intake/submit-payment'
import { refuseFile } from '@/lib/origination/refuse-file'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { keyReport } from '@/lib/returns/key-report'
import { retryPayment } from '@/lib/returns/retry-payment'
import { fileAndConfirm } from '@/test/bank-files'
import { createNetwork, paymentOf } from '@/test/network'
import { ROUTING } from '@/test/network-file'
import { agreementText } from './agreement-text'
import { amendAgreement } from './amend-agreement'
import { acceptProposal, dropProposal } from './answer-proposal'
import { endAgreement } from './end-agreement'
import { getAgreement } from './get-agreement'
import { listPartners } from './list-partners'
import { listProposals } from './list-proposals'
import { loadAccounts } from './load-accounts'
import { printAgreement } from './print-agreement'
import { proposeAgreement } from './propose-agreement'
import { provisionNetwork } from './provision-network'
import { resumeAgreement } from './resume-agreement'
import { markSuspended, suspendAgreement } from './suspend-agreement'
import { listChanges } from './term-words'

const NEW_ACCOUNT = {
  accountId: '',
  routingNumber: ROUTING.valley,
  number: '880011229',
  numberAgain: '880011229',
}

/** A network, with shorthand for the agreement by which the bakery pays the mill. */
async function setUp() {
  const network = await createNetwork()
  const { context, actors } = network
  const id = (await listPartners(context, actors.bakery, { search: 'mill' })).data[0].agreementId
  const view = (actor = actors.bakery) => getAgreement(context, actor, id)
  const ownAccount = async (actor) => ({
    accountId: (await loadAccounts(context, actor.organizationId))[0].id,
  })
  return {
    ...network,
    ...actors,
    id,
    view,
    ownAccount,
    statuses: (...references) =>
      Promise.all(
        references.map(async (reference) => (await network.payment(actors.bakery, reference)).status),
      ),
    /** By the mill. */
    async amend(terms) {
      const versionId = (await view()).current.id
      const own = { ...(await ownAccount(actors.mill)), code: 'WREN' }
      await amendAgreement(context, actors.mill, id, { versionId, mechanism: 'hybrid', ...own, ...terms })
      return (await view()).proposal.id
    },
    /** By the bakery. */
    async accept(versionId, own = {}) {
      await acceptProposal(context, actors.bakery, id, {
        versionId,
        ...(await ownAccount(actors.bakery)),
        code: 'MILL-1',
        ...own,
      })
    },
  }
}

const refusal = (code) => expect.objectContaining({ code })

/** Holds `first` uncommitted until `second` waits for one of its locks. */
async function race(context, first, second) {
  let waiting
  await inTransaction(context, async (tx) => {
    await first(tx)
    waiting = second(context)
    const blocked = sql`select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
    await expect.poll(async () => (await context.db.execute(blocked)).length, { timeout: 20_000 }).toBe(1)
  })
  return waiting
}

test('a proposal by EDI id is in force only once the other side accepts with its own account', async () => {
  const { context, diner, dairy, mill, summit, ownAccount, pay, mail } = await setUp()
  const offer = {
    kind: 'supplier',
    ediId: ' zz:dairy',
    mechanism: 'credit',
    code: 'D-9',
    ...(await ownAccount(diner)),
  }
  for (const [change, code] of [
    [{ ediId: 'ZZ:DAIR' }, 'unknown_company'],
    [{ ediId: 'ZZ:DINER' }, 'same_party'],
    [{ ediId: 'ZZ:MILL' }, 'agreement_exists'],
    [{ code: 'mill 1' }, 'code_taken'],
    [await ownAccount(dairy), 'unknown_account'],
    [{ mechanism: 'preauthorized', noticeDays: '0' }, 'invalid_field'],
    [{ mechanism: 'hybrid', allowsTelephone: 'on' }, 'invalid_field'],
    [{ allowsTelephone: 'on', noticeDays: '1' }, 'invalid_field'],
    [{ limit: 'lots' }, 'invalid_field'],
  ])
    await expect(proposeAgreement(context, diner, { ...offer, ...change })).rejects.toEqual(refusal(code))
  for (const actor of [{ ...diner, role: 'clerk' }, summit])
    await expect(proposeAgreement(context, actor, offer)).rejects.toEqual(refusal('forbidden'))

  const declinedId = await proposeAgreement(context, diner, offer)
  const declined = (await getAgreement(context, dairy, declinedId)).proposal
  await dropProposal(context, dairy, declinedId, { versionId: declined.id, reason: 'Not yet' })
  expect((await mail(diner, 'notice'))[0].text).toMatch(
    /Heron Dairy declined your proposal[^]*Reason: Not yet/,
  )

  const id = await proposeAgreement(context, diner, offer)
  expect(await listProposals(context, dairy)).toMatchObject([
    { agreementId: id, partnerName: 'Finch Diner', waitsForMe: true },
  ])
  await expect(pay(diner, 'D-9', 'EARLY', { A: 100 })).rejects.toMatchObject({ kind: 'invalid' })
  await expect(printAgreement(context, dairy, id, 1)).rejects.toEqual(refusal('not_found'))
  const answer = {
    versionId: (await getAgreement(context, dairy, id)).proposal.id,
    ...(await ownAccount(dairy)),
  }
  await expect(acceptProposal(context, diner, id, answer)).rejects.toEqual(refusal('forbidden'))
  await expect(acceptProposal(context, { ...dairy, role: 'approver' }, id, answer)).rejects.toEqual(
    refusal('forbidden'),
  )
  await expect(acceptProposal(context, mill, id, answer)).rejects.toEqual(refusal('not_found'))
  await expect(getAgreement(context, mill, id)).rejects.toEqual(refusal('not_found'))
  await acceptProposal(context, dairy, id, { ...answer, limit: '1', vendorCode: 'OTHER' })

  expect(await pay(diner, 'D-9', 'FIRST', { A: 500 })).toMatchObject({
    status: 'scheduled',
    mechanism: 'credit',
  })
  const agreement = await getAgreement(context, dairy, id)
  expect(JSON.stringify(agreement)).not.toContain('4419376644')
  const words = JSON.stringify(agreementText(agreement, agreement.current, context.clock.now()))
  expect(words).toMatch(
    /Finch Diner, ACH company id 9100000004.*UCC Article 4A.*Heron Dairy admin, an admin of Heron Dairy, accepted/,
  )
  expect((await printAgreement(context, dairy, id, 1)).bytes.toString('latin1')).toMatch(
    /^%PDF-[^]*Geist-Regular/,
  )
})

test('an acceptance binds the version that was shown, and the old terms hold until then', async () => {
  const { context, mill, bakery, id, file, view, amend, accept, pay, statuses } = await setUp()
  await expect(amend({})).rejects.toEqual(refusal('nothing_changed'))
  await expect(amend({ code: 'finch' })).rejects.toEqual(refusal('code_taken'))
  const shown = await amend({ limit: '900' })
  await expect(amend({ limit: '800' })).rejects.toEqual(refusal('proposal_waits'))
  await dropProposal(context, mill, id, { versionId: shown })
  const swapped = await amend({ limit: '10' })
  await expect(accept(shown)).rejects.toEqual(refusal('proposal_closed'))

  await pay(bakery, 'MILL-1', 'AT-LIMIT', { A: 1000 })
  await pay(bakery, 'MILL-1', 'ABOVE', { B: 1001 })
  await pay(bakery, 'DAIRY-1', 'ELSEWHERE', { C: 5000 })
  const { current, proposal, waiting, atStake } = await view()
  expect(listChanges(current, proposal)).toEqual([
    { label: 'Limit per payment', was: 'None', value: '$10.00' },
  ])
  expect([waiting.count, atStake]).toEqual([2, { count: 1, amountCents: 1001 }])
  await accept(swapped)
  expect(await statuses('AT-LIMIT', 'ABOVE', 'ELSEWHERE')).toEqual(['scheduled', 'cancelled', 'scheduled'])
  expect((await view()).versions.map(({ status }) => status)).toEqual(['accepted', 'withdrawn', 'accepted'])

  await expect(amend({ versionId: current.id, limit: '20' })).rejects.toEqual(refusal('terms_changed'))
  await expect(provisionNetwork(context, file)).rejects.toEqual(refusal('agreed_in_portal'))
  const agreement = await view()
  expect(JSON.stringify(agreementText(agreement, current, context.clock.now()))).toMatch(
    /Version 3 replaced it.*company id 9100000001, to originate ACH debits .* checking account ending 5533.*until it is revoked/,
  )
})

test('an amendment cancels just the waiting payments that lose their authorization', async () => {
  const { context, mill, bakery, summit, amend, accept, pay, statuses, view } = await setUp()
  await accept(await amend({ allowsTelephone: 'on', noticeDays: '1' }))
  await pay(bakery, 'MILL-1', 'FILED', { A: 100 })
  const [file] = await runCutoff(context, summit)
  await pay(bakery, 'MILL-1', 'ORDERED', { B: 200 })
  const telephone = { givenBy: 'Pat', givenAt: context.clock.now().toISOString() }
  await submitPayment(context, mill, paymentOf('WREN', 'PHONED', { C: 300 }, { telephone }), {
    channel: 'portal',
  })

  await accept(await amend({ allowsTelephone: 'on', noticeDays: '5', code: 'WREN-2' }))
  expect(await statuses('ORDERED', 'PHONED')).toEqual(['scheduled', 'scheduled'])
  await accept(await amend({}))
  expect(await statuses('ORDERED', 'PHONED')).toEqual(['scheduled', 'cancelled'])
  await accept(await amend({ mechanism: 'bank_advised' }))
  expect(await statuses('FILED', 'ORDERED')).toEqual(['filed', 'cancelled'])

  await pay(bakery, 'MILL-1', 'OLD-ACCOUNT', { D: 400 })
  await accept(await amend({ mechanism: 'bank_advised', limit: '5000' }), NEW_ACCOUNT)
  expect(await statuses('OLD-ACCOUNT')).toEqual(['cancelled'])
  expect((await view()).history.at(-1)).toMatchObject({
    type: 'agreement.amended',
    data: { cancelledCount: 1 },
  })

  // Filed under terms that have since changed, it must not come back to be filed again.
  await refuseFile(context, summit, file.id, { reason: 'Never sent', neverReachedNetwork: true })
  expect(await statuses('FILED')).toEqual(['cancelled'])
})

test('a returned debit cannot be retried once an amendment has withdrawn its authorization', async () => {
  const { context, mill, bakery, summit, amend, accept, pay } = await setUp()
  const { id } = await pay(bakery, 'MILL-1', 'BOUNCED', { A: 5000 })
  const [entry] = (await fileAndConfirm(context, summit)).entries
  await keyReport(context, summit, { kind: 'return', entry: entry.identification, code: 'R01' })
  await accept(await amend({ limit: '10' }))
  await expect(retryPayment(context, mill, id)).rejects.toEqual(refusal('no_longer_authorized'))
})

test('only the side that suspended resumes, or the Receiver after a return', async () => {
  const { context, mill, bakery, summit, id, view, amend, accept, pay, mail } = await setUp()
  await pay(bakery, 'MILL-1', 'HELD', { A: 100 })
  await expect(suspendAgreement(context, { ...mill, role: 'clerk' }, id, {})).rejects.toEqual(
    refusal('forbidden'),
  )
  await suspendAgreement(context, mill, id, { reason: 'Audit' })
  expect((await mail(bakery, 'notice'))[0].text).toMatch(/Otter Flour Mill suspended[^]*Reason: Audit/)
  expect(await mail(mill, 'notice')).toEqual([])
  expect(await runCutoff(context, summit)).toEqual([])
  await expect(pay(bakery, 'MILL-1', 'NEW', { B: 200 })).rejects.toEqual(refusal('agreement_not_active'))
  await expect(resumeAgreement(context, bakery, id)).rejects.toEqual(refusal('forbidden'))
  await accept(await amend({ limit: '50' }))
  expect((await view()).status).toBe('suspended')

  await inTransaction(context, (tx) => markSuspended(tx, SYSTEM, { agreementIds: [id], reason: 'Returned' }))
  await expect(resumeAgreement(context, mill, id)).rejects.toEqual(refusal('forbidden'))
  await resumeAgreement(context, bakery, id)
  expect(await runCutoff(context, summit)).toMatchObject([{ paymentCount: 1 }])
})

test('a cutoff that races a suspension or an end gives one outcome or the other', async () => {
  const { context, mill, bakery, summit, id, view, amend, accept, pay, statuses, mail } = await setUp()
  const cutoff = (on) => runCutoff(on, summit)
  await pay(bakery, 'MILL-1', 'FIRST', { A: 100 })
  expect(await race(context, (tx) => suspendAgreement(tx, bakery, id, {}), cutoff)).toEqual([])
  await resumeAgreement(context, bakery, id)

  await pay(bakery, 'MILL-1', 'LATER', { B: 200 }, { date: '2027-04-15' })
  const open = await amend({ limit: '70' })
  await race(context, cutoff, (on) => endAgreement(on, bakery, id, {}))
  expect(await statuses('FIRST', 'LATER')).toEqual(['filed', 'cancelled'])
  expect((await mail(mill, 'notice'))[0].text).toMatch(/Wren Bakery ended[^]*cancelled 1 waiting payment\./)
  expect((await view()).status).toBe('ended')
  await expect(accept(open)).rejects.toEqual(refusal('proposal_closed'))

  await pay(bakery, 'DAIRY-1', 'DUE', { C: 300 })
  const other = (await listPartners(context, bakery, { search: 'dairy' })).data[0].agreementId
  expect(await race(context, (tx) => endAgreement(tx, bakery, other, {}), cutoff)).toEqual([])
  expect(await statuses('DUE')).toEqual(['cancelled'])
})
