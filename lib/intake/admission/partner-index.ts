import { groupBy, memoize } from '@/lib/core/collections'
import { splitEdiId } from '@/lib/core/edi-id'
import type { PartyClues } from '@/lib/core/payment-order'
import { matchKey } from '@/lib/core/text'
import { counterpartyOf, type Party, type Relationship } from './relationships'

const SHORTEST_TELLING_NAME = 8

/** The match keys of a party's codes and ids. */
export function codeKeysOf({ id, code, ediId }: Party): string[] {
  return [id, code, ediId, ediId && splitEdiId(ediId).id].map((text) => matchKey(text ?? '')).filter(Boolean)
}

/** Allows for a name cut to fit a field, or one with `Inc` added. Too loose to choose a payee by. */
export function namesResemble(one: string, other: string): boolean {
  const [shorter, longer] = [matchKey(one), matchKey(other)].sort((a, b) => a.length - b.length) as [
    string,
    string,
  ]
  const ending = longer.slice(shorter.length)
  const isLegalForm = /^(co|company|corp|corporation|inc|llc|llp|lp|ltd)*$/.test(ending)
  return longer.startsWith(shorter) && (shorter.length >= SHORTEST_TELLING_NAME || isLegalForm)
}

/** Finds the other party among the agreements in which the sender is on one given side. */
export class PartnerIndex {
  private readonly entries = new Map<string, Relationship[]>()
  private readonly startsOfLength = memoize((length: number) =>
    groupBy(this.relationships, (one) => matchKey(counterpartyOf(one).name).slice(0, length)),
  )

  constructor(
    private readonly relationships: readonly Relationship[],
    private readonly hashAccount: (number: string) => string,
  ) {
    for (const relationship of relationships) {
      const party = counterpartyOf(relationship)
      const keys = [
        `name ${matchKey(party.name)}`,
        ...codeKeysOf(party).map((key) => `code ${key}`),
        ...party.accountHistory.map(
          ({ routingNumber, numberHash }) => `account ${routingNumber} ${numberHash}`,
        ),
      ]
      for (const key of new Set(keys)) this.entries.set(key, [...this.lookUp(key), relationship])
    }
  }

  /** One candidate is an answer. Several mean that the clues fit them all, or point different ways. */
  candidates({ name, isNameCut, codes = [], label, account, addressee }: PartyClues): Relationship[] {
    const answers = [
      ...codes.map((code) => this.byText('code', code)),
      isNameCut ? this.byStartOfName(name) : this.byText('name', name),
      [...new Set([...this.byText('code', label), ...this.byText('name', label)])],
      account?.number
        ? this.lookUp(`account ${account.routingNumber} ${this.hashAccount(account.number)}`)
        : [],
    ]
      .filter((answer) => answer.length > 0)
      .map(preferInForce)

    const [first] = answers
    if (first) {
      const agreed = first.filter((relationship) => answers.every((answer) => answer.includes(relationship)))
      return agreed.length > 0 ? agreed : [...new Set(answers.flat())]
    }
    // An order that names a stranger must not be paid to whoever its envelope happens to be addressed to.
    return this.byText('code', addressee).filter((relationship) =>
      name ? namesResemble(name, counterpartyOf(relationship).name) : !label && codes.length === 0,
    )
  }

  private byText(kind: 'code' | 'name', text: string | undefined): Relationship[] {
    const key = text && matchKey(text)
    return key ? this.lookUp(`${kind} ${key}`) : []
  }

  private byStartOfName(start = ''): Relationship[] {
    const key = matchKey(start)
    if (key.length < SHORTEST_TELLING_NAME) return this.byText('name', start)
    return this.startsOfLength(key.length).get(key) ?? []
  }

  private lookUp(key: string): Relationship[] {
    return this.entries.get(key) ?? []
  }
}

/** A code can be given to a new partner once the agreement with the old one has ended. */
function preferInForce(answer: Relationship[]): Relationship[] {
  const inForce = answer.filter(({ status }) => status !== 'ended')
  return inForce.length > 0 ? inForce : answer
}
