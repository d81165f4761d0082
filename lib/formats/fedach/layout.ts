export interface FedAchField {
  name: string
  /** Columns count from 1, and both ends are included. */
  from: number
  to: number
  /** What the trimmed value must be, and the same in words. A field with no rule is free text. */
  rule?: { pattern: RegExp; expected: string }
}

export const RECORD_CHARS = 155
/** The record type of a bank whose entries go to its new routing number. */
export const USE_NEW_NUMBER = '2'

const NINE_DIGITS = { pattern: /^\d{9}$/, expected: 'nine digits' }

/** A record of the FedACH directory, as far as it is read. The rest is address, telephone and status. */
export const FEDACH_FIELDS = {
  routingNumber: { name: 'routing number', from: 1, to: 9, rule: NINE_DIGITS },
  office: { name: 'office code', from: 10, to: 10, rule: { pattern: /^[OB]$/, expected: 'O or B' } },
  reserveBank: { name: 'servicing Reserve Bank', from: 11, to: 19, rule: NINE_DIGITS },
  recordType: { name: 'record type', from: 20, to: 20, rule: { pattern: /^[012]$/, expected: '0, 1 or 2' } },
  changedOn: { name: 'change date', from: 21, to: 26, rule: { pattern: /^\d{6}$/, expected: 'six digits' } },
  newRoutingNumber: { name: 'new routing number', from: 27, to: 35, rule: NINE_DIGITS },
  name: { name: 'name', from: 36, to: 71, rule: { pattern: /\S/, expected: 'filled in' } },
  city: { name: 'city', from: 108, to: 127 },
  state: { name: 'state', from: 128, to: 129 },
  // Every record has it, so its absence shows a line that was cut short.
  view: { name: 'view code', from: 150, to: 150, rule: { pattern: /^\d$/, expected: 'a digit' } },
} satisfies Record<string, FedAchField>
