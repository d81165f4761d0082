import { randomCode } from '@/lib/core/ids'

/** Ids of 15 characters that ascend: a random part for the run, then a count. */
export function entryIds(): () => string {
  const run = randomCode(9)
  let count = 0
  return () => run + (++count).toString(36).toUpperCase().padStart(6, '0')
}
