import { type EdiId, NETWORK_EDI_ID } from '@/lib/core/edi-id'
import { errorAt, type Problem } from '@/lib/core/problems'
import { shorten } from '@/lib/core/text'
import { groupBy } from '@/lib/core/collections'
import { counterpartyOf, type Party, type Relationship } from '@/lib/intake/admission/relationships'
import { type Parcel, parcelPlace } from './parcel'

const keyOf = ({ qualifier, id }: EdiId): string => `${qualifier}:${id}`.toUpperCase()

export function isToNetwork({ interchange }: Parcel): boolean {
  return keyOf(interchange.receiver) === keyOf(NETWORK_EDI_ID)
}

/** Looks among the sender's own agreements alone, so a stranger and an unused id get the same answer. */
export function addresseeFinder(relationships: readonly Relationship[]): (parcel: Parcel) => Party | Problem {
  const byEdiId = groupBy(relationships, (one) => counterpartyOf(one).ediId?.toUpperCase())
  return (parcel) => {
    const { receiver } = parcel.interchange
    const known = byEdiId.get(keyOf(receiver)) ?? []
    const inForce = known.find(({ status }) => status === 'active')
    if (inForce) return counterpartyOf(inForce)

    const place = `${parcelPlace(parcel)}, ISA08`
    if (known[0]) {
      const state = known.some(({ status }) => status === 'suspended') ? 'is suspended' : 'has ended'
      const message = `Your agreement with ${counterpartyOf(known[0]).name} ${state}, so the documents for them are not forwarded. Send them again once an agreement is in force.`
      return errorAt(place, 'agreement_not_active', message)
    }
    const cause = isToNetwork(parcel)
      ? 'These documents are addressed to Remitbox itself, which takes only payments, so they go nowhere.'
      : `None of your partners has the EDI id ${shorten(receiver.qualifier, 3)}:${shorten(receiver.id, 20)}, so the documents for it are not forwarded.`
    const message = `${cause} Put a partner's EDI id in the receiver (ISA07 and ISA08), or make an agreement with them first.`
    return errorAt(place, 'unknown_receiver', message)
  }
}
