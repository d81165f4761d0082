import type { Vault } from '@/lib/storage/vault'

/** As an ACH entry holds it: letters, digits and hyphens, at most 17. */
export const ACCOUNT_NUMBER_PATTERN = /^[0-9A-Za-z-]{4,17}$/

export interface SealedAccountNumber {
  numberCiphertext: Buffer
  numberHash: string
  lastFour: string
}

/** Spaces, hyphens and leading zeros are ignored, since accounting systems pad and group numbers. */
export function hashAccountNumber(vault: Vault, number: string): string {
  return vault.lookupHash('account number', number.toUpperCase().replace(/[\s-]/g, '').replace(/^0+/, ''))
}

/** A short number shows fewer digits, so that the visible part is never most of it. */
export function lastFourOf(number: string): string {
  return number.slice(number.length - Math.min(4, Math.floor(number.length / 2)))
}

export function sealAccountNumber(vault: Vault, versionId: string, number: string): SealedAccountNumber {
  return {
    numberCiphertext: vault.seal(Buffer.from(number), versionId),
    numberHash: hashAccountNumber(vault, number),
    lastFour: lastFourOf(number),
  }
}

export function openAccountNumber(vault: Vault, version: { id: string; numberCiphertext: Buffer }): string {
  return vault.open(version.numberCiphertext, version.id).toString()
}
