import { RETURN_REASONS } from './codes'

/** `Account closed (R02)`. */
export function nameReturn(code: string): string {
  return `${RETURN_REASONS.get(code) ?? 'Unlisted reason'} (${code})`
}
