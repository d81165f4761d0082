import { groupBy, type Stream } from '@/lib/core/collections'

export const PAYMENTS_PER_BATCH = 2000
const LINES_PER_BATCH = 20_000

/** Cuts payments into batches whose lines fit in memory. A payment is never split, so a large one goes alone. */
export function* slicesByLines<T extends { lineCount: number }>(payments: readonly T[]): Generator<T[]> {
  let batch: T[] = []
  let lineCount = 0
  for (const payment of payments) {
    if (batch.length > 0 && lineCount + payment.lineCount > LINES_PER_BATCH) {
      yield batch
      batch = []
      lineCount = 0
    }
    batch.push(payment)
    lineCount += payment.lineCount
  }
  if (batch.length > 0) yield batch
}

/** Splits a stream that is sorted by key into one stream for each key. Read each to its end before the next. */
export async function* splitByKey<T>(
  batches: Stream<T[]>,
  keyOf: (item: T) => string,
): AsyncGenerator<[string, AsyncGenerator<T[]>]> {
  const pieces = (async function* () {
    for await (const batch of batches) yield* groupBy(batch, keyOf)
  })()
  let piece = await pieces.next()

  async function* run(key: string): AsyncGenerator<T[]> {
    for (; !piece.done && piece.value[0] === key; piece = await pieces.next()) yield piece.value[1]
  }

  while (!piece.done) {
    const [key] = piece.value
    yield [key, run(key)]
    if (!piece.done && piece.value[0] === key) throw new Error(`The stream for ${key} was left unread.`)
  }
}

/**
 * Lends a stream to a reader that may give up half-way without closing it. `finish` reads what is left,
 * and throws if it was the stream itself that failed.
 */
export function lend<T>(source: AsyncIterator<T>): { stream: AsyncIterable<T>; finish(): Promise<void> } {
  let latest: Promise<IteratorResult<T>> | undefined
  const next = (): Promise<IteratorResult<T>> => (latest = source.next())
  return {
    stream: { [Symbol.asyncIterator]: () => ({ next }) },
    async finish() {
      await latest
      while (!(await next()).done);
    },
  }
}
