import { isDeepStrictEqual } from 'node:util'

/** Those of the wanted values that are given and differ from the current ones, or nothing if none does. */
export function changesTo<Wanted extends object>(
  current: { [Key in keyof Wanted]: unknown },
  wanted: Wanted,
): Partial<Wanted> | undefined {
  const changed = Object.entries(wanted).filter(
    ([key, value]) => value !== undefined && !isDeepStrictEqual(value, current[key as keyof Wanted]),
  )
  return changed.length > 0 ? (Object.fromEntries(changed) as Partial<Wanted>) : undefined
}
