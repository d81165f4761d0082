import { setTimeout as sleep } from 'node:timers/promises'

const INTERVAL_MS = 50

/** Asks until the answer is truthy. Gives undefined if the time runs out first. */
export async function poll<T>(
  timeoutMs: number,
  probe: () => T | Promise<T>,
): Promise<NonNullable<T> | undefined> {
  const deadline = performance.now() + timeoutMs
  for (;;) {
    const answer = await probe()
    if (answer) return answer
    if (performance.now() >= deadline) return undefined
    await sleep(INTERVAL_MS)
  }
}
