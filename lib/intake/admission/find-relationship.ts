import type { PartyClues, PaymentOrder, Side } from '@/lib/core/payment-order'
import { errorAt, type Problem } from '@/lib/core/problems'
import { matchKey, shorten } from '@/lib/core/text'
import { LIMITS } from '@/lib/core/limits'
import { SIDES } from '@/lib/core/vocabulary'
import { codeKeysOf, namesResemble, type PartnerIndex } from './partner-index'
import { placeOf } from './place-of'
import { counterpartyOf, type Relationship } from './relationships'

const OWN_FIELD = { buyer: 'payer', seller: 'payee' } as const
const OTHER_FIELD = { buyer: 'payee', seller: 'payer' } as const
const CANDIDATES_NAMED = 5

export interface Sender {
  name: string
  partners: Record<Side, PartnerIndex>
}

function counterpartyClues(order: PaymentOrder, side: Side): PartyClues {
  return order.counterparty === undefined ? order[OTHER_FIELD[side]] : { label: order.counterparty }
}

function quoted({ label, name, codes }: PartyClues): string | undefined {
  const text = label || name || codes?.[0]
  return text && `"${shorten(text, LIMITS.nameChars)}"`
}

/** Where an order names the sender's side at all, it must name the sender. */
function namesSender(order: PaymentOrder, relationship: Relationship): boolean {
  const { name, codes = [] } = order[OWN_FIELD[relationship.senderSide]]
  const own = relationship[relationship.senderSide]
  return (
    !name || namesResemble(name, own.name) || codes.some((code) => codeKeysOf(own).includes(matchKey(code)))
  )
}

/** The side that the sender seems to be on, to word a problem by. */
function apparentSide(order: PaymentOrder, sender: Sender): Side {
  return (
    order.senderSide ??
    (order.payee.name && namesResemble(order.payee.name, sender.name) ? 'seller' : 'buyer')
  )
}

function wrongPayer(order: PaymentOrder, sender: Sender, side: Side): Problem {
  const field = OWN_FIELD[side]
  const message = `The ${field} is given as ${quoted(order[field])}, but you are signed in as ${sender.name}. Name ${sender.name} as the ${field}, or sign in for the other company.`
  return errorAt(placeOf(order, field), 'wrong_payer', message)
}

function unknownCounterparty(order: PaymentOrder, side: Side): Problem {
  const field = OTHER_FIELD[side]
  const named = quoted(counterpartyClues(order, side))
  const cause = named ? `You have no agreement with ${named}.` : `The ${field} is not named.`
  const remedy =
    'Give the name or the code that your Partners page shows, or make an agreement with them first.'
  return errorAt(placeOf(order, field), 'unknown_counterparty', `${cause} ${remedy}`)
}

function ambiguous(order: PaymentOrder, candidates: Relationship[]): Problem {
  const names = candidates.slice(0, CANDIDATES_NAMED).map((relationship) => {
    const { name, code } = counterpartyOf(relationship)
    return `${name} (your ${relationship.senderSide === 'buyer' ? 'supplier' : 'customer'}${code ? ` ${code}` : ''})`
  })
  const sides = new Set(candidates.map(({ senderSide }) => senderSide))
  const remedy =
    sides.size > 1
      ? 'Say whether you are the buyer or the seller.'
      : "Give one partner's code, and make the name and the account agree with it."
  const place = placeOf(order, OTHER_FIELD[candidates[0]!.senderSide])
  return errorAt(place, 'ambiguous_counterparty', `This could mean ${names.join(' or ')}. ${remedy}`)
}

/** The sender is whoever signed in, and the other party is one of the sender's own partners. */
export function findRelationship(order: PaymentOrder, sender: Sender): Relationship | Problem {
  const sides = order.senderSide ? [order.senderSide] : SIDES
  const found = sides.flatMap((side) => sender.partners[side].candidates(counterpartyClues(order, side)))
  const candidates = found.filter((relationship) => namesSender(order, relationship))
  if (candidates.length > 1) return ambiguous(order, candidates)
  if (candidates[0]) return candidates[0]
  if (found[0]) return wrongPayer(order, sender, found[0].senderSide)
  return unknownCounterparty(order, apparentSide(order, sender))
}
