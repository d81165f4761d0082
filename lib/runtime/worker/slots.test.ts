import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { startSlots } from './slots'

const IDLE_MS = 3000

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function after<T>(milliseconds: number, value: T) {
  return new Promise<T>((resolve) => setTimeout(resolve, milliseconds, value))
}

test('long work does not hold up the work behind it, and stopping waits for it', async () => {
  const queue = [1000, 10, 20, 30]
  const done: number[] = []
  async function takeNext() {
    const length = queue.shift()
    if (length) done.push(await after(length, length))
    return length !== undefined
  }
  const slots = startSlots({ count: 2, idleMs: IDLE_MS, takeNext, onFault: vi.fn() })
  await vi.advanceTimersByTimeAsync(100)
  const doneAtStop = slots.stop().then(() => [...done])
  await vi.advanceTimersByTimeAsync(1000)
  expect(await doneAtStop).toEqual([10, 20, 30, 1000])
})

test('a wake-up that comes during a look is not lost', async () => {
  const takeNext = vi.fn(() => after(10, false))
  const slots = startSlots({ count: 1, idleMs: IDLE_MS, takeNext, onFault: vi.fn() })
  slots.wake()
  await vi.advanceTimersByTimeAsync(100)
  expect(takeNext).toHaveBeenCalledTimes(2)
})

test('a fault is reported, and the slot rests before it looks again', async () => {
  const onFault = vi.fn()
  startSlots({ count: 1, idleMs: IDLE_MS, takeNext: () => Promise.reject(new Error('down')), onFault })
  await vi.advanceTimersByTimeAsync(IDLE_MS - 1)
  expect(onFault).toHaveBeenCalledTimes(1)
  await vi.advanceTimersByTimeAsync(1)
  expect(onFault).toHaveBeenCalledTimes(2)
})
