import type { Service } from '../keep-running'

export interface Slots extends Service {
  /** Says that there may be new work. */
  wake(): void
}

interface SlotOptions {
  count: number
  /** How long an idle slot waits before it looks again unasked. */
  idleMs: number
  /** Does one piece of work, and says whether there was any. */
  takeNext(): Promise<boolean>
  onFault(error: unknown): void
}

/** Works through a queue, several pieces at a time. Stopping lets the pieces in hand finish. */
export function startSlots({ count, idleMs, takeNext, onFault }: SlotOptions): Slots {
  const sleepers = new Set<() => void>()
  let wakeCount = 0
  let isStopping = false

  function wake(): void {
    wakeCount++
    for (const rouse of sleepers) rouse()
  }

  function rest(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(rouse, idleMs)
      function rouse(): void {
        clearTimeout(timer)
        sleepers.delete(rouse)
        resolve()
      }
      sleepers.add(rouse)
    })
  }

  async function runSlot(): Promise<void> {
    while (!isStopping) {
      // Work that is announced while a look is under way may have been missed by it.
      const wakesBefore = wakeCount
      const didWork = await takeNext().catch(onFault)
      if (!didWork && wakeCount === wakesBefore) await rest()
    }
  }

  const slots = Array.from({ length: count }, runSlot)
  return {
    wake,
    async stop() {
      isStopping = true
      wake()
      await Promise.all(slots)
    },
  }
}
