import type { IsoDate } from './dates'
import type { Problem } from './problems'
import type { RemittanceLine } from './remittance'

export type Side = 'buyer' | 'seller'

export interface NamedAccount {
  routingNumber?: string
  number?: string
}

/** Everything that an order says about one of its parties. None of it is trusted. */
export interface PartyClues {
  name?: string
  /** The name fills its field, so it may be only the start of one. */
  isNameCut?: boolean
  /** Vendor or customer codes, EDI ids and other identifiers. */
  codes?: string[]
  /** One value that may be a code, an id or a name, such as a spreadsheet's Payee. */
  label?: string
  /** The id that the envelope was addressed to. It decides only when nothing else names a partner. */
  addressee?: string
  account?: NamedAccount
}

export interface TelephoneAuthorization {
  /** The person at the buyer. */
  givenBy: string
  /** An ISO 8601 instant, in UTC. */
  givenAt: string
}

export type OrderField = 'reference' | 'amount' | 'date' | 'payer' | 'payee' | 'payerAccount' | 'payeeAccount'

/** What every reader, the form and the API hand to admission. */
export interface PaymentOrder {
  /** Where it starts in its upload: `segment 3`, `row 7`. */
  location: string
  /** Exact places for admission's problems. Called only when there is one. */
  locate?: (field: OrderField | { line: number }) => string | undefined
  /** `advise` is remittance alone. */
  intent: 'pay' | 'advise'
  /** Checked as if live, and makes no payment. */
  isTest?: boolean
  /** The sender's side, where the format says it. Otherwise the named parties and the agreements decide. */
  senderSide?: Side
  /** The sender marked it as a debit (BPR03 `D`), which from a buyer may mean a chargeback. */
  markedDebit?: boolean
  /** Its date is that of the whole run, and changes when the same run is exported again. */
  isDatedByRun?: boolean
  reference?: string
  amountCents: number
  date?: IsoDate
  /** The sender asks for Same Day ACH. */
  sameDay?: boolean
  /** Seller staff took the buyer's authorization by telephone. */
  telephone?: TelephoneAuthorization
  memo?: string
  /** The other party's code, id or name, from an order that does not say which side it is on. */
  counterparty?: string
  payer: PartyClues
  payee: PartyClues
  lines: RemittanceLine[]
  /** For an 820: its lines as they read if a positive ADX01 lowers the payment. The agreement decides. */
  linesWithOldSign?: () => RemittanceLine[]
  /** Admission has put those in place of `lines`. */
  isSignFlipped?: boolean
  /** What the reader found. An error rejects the order, and admission still adds what else it can see. */
  problems: Problem[]
}
