/** An X12 interchange address: ISA05 and ISA06, or ISA07 and ISA08. */
export interface EdiId {
  qualifier: string
  id: string
}

export const EDI_ID_PATTERN = /^[0-9A-Z]{2}:[0-9A-Za-z][0-9A-Za-z ._-]{0,13}[0-9A-Za-z]$/

/** The sender of what Remitbox writes in its own name. */
export const NETWORK_EDI_ID: EdiId = { qualifier: 'ZZ', id: 'REMITBOX' }

/** From the stored form, `ZZ:ACME`. */
export function splitEdiId(text: string): EdiId {
  return { qualifier: text.slice(0, 2), id: text.slice(3) }
}
