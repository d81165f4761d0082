import { describe, expect, it } from 'vitest'
import { MECHANISM_NAMES } from '@/lib/core/mechanisms'
import { PAYMENT_STATUSES } from '@/lib/core/vocabulary'
import { traceJourney, type JourneyFacts } from './journey'

const account = (bankName: string) => ({
  bankName,
  routingNumber: '000000000',
  type: 'checking' as const,
  lastFour: '1234',
})
const delivered = (to: string) => ({
  id: 1,
  type: 'payment.remittance_delivered',
  occurredAt: new Date('2027-03-10T03:00:00Z'),
  actorName: '',
  data: { to },
})

const journey = (facts: Partial<JourneyFacts>) =>
  traceJourney({
    status: 'scheduled',
    pendingReason: null,
    mechanism: 'hybrid',
    effectiveDate: '2027-03-12',
    returnCode: null,
    accounts: { buyer: account('East Bank'), seller: account('West Bank') },
    events: [],
    ...facts,
  })

describe('traceJourney', () => {
  it("has the seller's bank collect, and the buyer's bank send", () => {
    expect(journey({}).money.detail).toBe('West Bank will collect it on Mar 12, 2027.')
    expect(journey({ mechanism: 'credit' }).money.detail).toBe('East Bank will send it on Mar 12, 2027.')
  })

  it.each(MECHANISM_NAMES)('shows the seller as paid only once a %s payment has settled', (mechanism) => {
    const paid = PAYMENT_STATUSES.filter(
      (status) => journey({ mechanism, status }).money.at === 'sellers_bank',
    )
    expect(paid).toEqual(['settled'])
  })

  it('draws no bank file and no money for the ends that move none', () => {
    const still = PAYMENT_STATUSES.filter(
      (status) => !journey({ status }).legs.money && !journey({ status }).legs.file,
    )
    expect(still).toEqual(['advised', 'offset'])
  })

  it("follows remittance through the seller's bank", () => {
    const places = [[], ['sellers_bank'], ['sellers_bank', 'seller']].map(
      (stops) => journey({ mechanism: 'bank_advised', events: stops.map(delivered) }).remittance.at,
    )
    expect(places).toEqual(['network', 'sellers_bank', 'seller'])
  })

  it('counts the days by which remittance leads the money, in Eastern time', () => {
    expect(journey({ events: [delivered('seller')] }).remittance.detail).toBe(
      'Delivered Mar 9, 2027, 3 days ahead of the money.',
    )
  })

  it('tells a cancellation before delivery from one after it', () => {
    expect(journey({ status: 'cancelled' }).legs.remittance).toBe('stopped')
    expect(journey({ status: 'cancelled', events: [delivered('seller')] }).remittance.detail).toContain(
      'notice',
    )
  })
})
