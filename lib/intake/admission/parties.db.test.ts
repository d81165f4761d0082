import { describe, expect, test } from 'vitest'
import { submitPayment } from '@/lib/intake/submit-payment'
import { provisionNetwork } from '@/lib/partners/provision-network'
import { createNetwork, paymentOf } from '@/test/network'
import { ROUTING } from '@/test/network-file'
import { interchange, order820 } from '@/test/orders-820'

const net = await createNetwork((file) => {
  file.agreements.push({ buyer: 'dairy', seller: 'bakery', mechanism: 'hybrid' })
})
const { bakery, diner, mill, summit } = net.actors

let serial = 0
const send = (more, to = 'mill') =>
  net.upload(
    bakery,
    interchange('bakery', to, [order820('bakery', 'mill', `R${++serial}`, { [`I${serial}`]: 1000 }, more)]),
  )
const codes = (upload) => upload.problems.map(({ code }) => code)
const lastSeller = async () => (await net.payment(bakery, `R${serial}`))?.seller.name

describe('the other party', () => {
  test.each(['MILL-1', 'mill 1', 'otter flour-mill.', 'ZZ:MILL', 'MILL', mill.organizationId])(
    'is found as %s',
    async (label) => {
      const payment = await net.pay(bakery, label, `R${++serial}`, { [`I${serial}`]: 100 })
      expect(payment.seller.name).toBe('Otter Flour Mill')
    },
  )

  test('is found by its account alone', async () => {
    await send({ payeeName: '' }, 'remitbox')
    expect(await lastSeller()).toBe('Otter Flour Mill')
  })

  test('is the addressee when nothing else names it', async () => {
    await send({ payeeName: '', payeeAccount: null })
    expect(await lastSeller()).toBe('Otter Flour Mill')
  })

  test('is not the addressee when the order names a stranger', async () => {
    const upload = await send({ payeeName: 'Badger Timber', payeeAccount: null })
    expect(upload.problems).toMatchObject([
      { code: 'unknown_counterparty', location: expect.stringMatching(/^segment 7/) },
    ])
    expect(upload.problems[0].message).toContain('Badger Timber')
    expect(await lastSeller()).toBeUndefined()
  })

  test('is refused, with both named, when the name and the account point different ways', async () => {
    const upload = await send({ payeeName: 'Heron Dairy' })
    expect(codes(upload)).toEqual(['ambiguous_counterparty'])
    expect(upload.problems[0].message).toMatch(/Heron Dairy.*Otter Flour Mill/)
  })

  test("is never found among another company's partners", async () => {
    await expect(net.pay(diner, 'Heron Dairy', 'X1', { A: 100 })).rejects.toMatchObject({
      code: 'unknown_counterparty',
    })
  })

  test('needs a role when each buys from the other', async () => {
    await expect(net.pay(bakery, 'Heron Dairy', 'X2', { A: 100 })).rejects.toMatchObject({
      code: 'ambiguous_counterparty',
    })
    expect(await net.pay(bakery, 'Heron Dairy', 'X2', { A: 100 }, { role: 'buyer' })).toMatchObject({
      role: 'buyer',
      status: 'scheduled',
    })
    expect(await net.pay(bakery, 'Heron Dairy', 'X2', { A: 100 }, { role: 'seller' })).toMatchObject({
      role: 'seller',
      pendingReason: 'approval',
    })
  })
})

describe('the sender', () => {
  test('must be the payer', async () => {
    expect(codes(await send({ payerName: 'Finch Diner' }))).toEqual(['wrong_payer'])
  })

  test('may be spelled with its legal form', async () => {
    expect((await send({ payerName: 'WREN BAKERY, INC.' })).status).toBe('accepted')
  })

  test("must be the interchange's sender", async () => {
    const upload = await net.upload(
      diner,
      interchange('bakery', 'mill', [order820('bakery', 'mill', 'FORGED', { A: 100 })]),
    )
    expect(upload.status).toBe('rejected')
    expect(await net.payment(mill, 'FORGED')).toBeUndefined()
  })

  test.each([
    ['a viewer', { ...bakery, role: 'viewer' }],
    ['an approver', { ...bakery, role: 'approver' }],
    ['a bank', summit],
  ])('cannot be %s', async (_, actor) => {
    const input = paymentOf('MILL-1', 'NO', { A: 100 })
    await expect(submitPayment(net.context, actor, input, { channel: 'api' })).rejects.toMatchObject({
      kind: 'forbidden',
    })
  })
})

describe('accounts', () => {
  test.each(['payerAccount', 'payeeAccount'])(
    'another %s rejects the payment, and is not echoed',
    async (field) => {
      const upload = await send({ [field]: { routingNumber: ROUTING.cove, number: '8675309001' } })
      expect([upload.status, codes(upload)]).toEqual(['rejected', ['account_mismatch']])
      expect(JSON.stringify(upload)).not.toContain('8675309001')
    },
  )

  test('the right number at another bank is another account', async () => {
    expect(
      codes(await send({ payeeAccount: { routingNumber: ROUTING.cove, number: '7310059911' } })),
    ).toEqual(['account_mismatch'])
  })

  test('lost leading zeros do not matter', async () => {
    expect(
      (await send({ payerAccount: { routingNumber: ROUTING.valley, number: '62845533' } })).problems,
    ).toEqual([])
  })

  test('a superseded version is only a warning', async () => {
    net.file.organizations.find(({ key }) => key === 'mill').account.number = '7310050000'
    await provisionNetwork(net.context, net.file)
    const upload = await send({})
    expect([upload.status, codes(upload)]).toEqual(['accepted', ['account_superseded']])
    const [{ last_four }] = await net.client`
      select last_four from payments p join account_versions v on v.id = p.seller_account_version_id
      where reference = ${`R${serial}`}`
    expect(last_four).toBe('0000')
  })
})
