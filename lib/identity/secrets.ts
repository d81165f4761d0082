import { randomBytes } from 'node:crypto'
import type { Vault } from '@/lib/storage/vault'

/** 256 random bits, safe in a URL or a header. */
export function randomSecret(): string {
  return randomBytes(32).toString('base64url')
}

/** A secret that can be printed again, by someone who holds the installation's keys, without being stored. */
export function derivedSecret(vault: Vault, rowId: string): string {
  return vault.lookupHash('derived secret', rowId)
}

/** These secrets are too long to guess, so a quick hash is enough. Passwords get a slow one. */
export function hashSecret(vault: Vault, secret: string): string {
  return vault.lookupHash('secret', secret)
}
