import { CHECKS_CHANNEL, runNextCheck } from '@/lib/inspection/stored/file-checks'
import type { Service } from '../keep-running'
import { logFault } from '../log'
import type { OpenContext } from '../open-context'
import { startSlots } from './slots'

/** One, so that looking at files never takes much of the worker from paying. */
const SLOT_COUNT = 1
const POLL_MS = 5000

export async function startCheckSlots({ context, client }: OpenContext): Promise<Service> {
  const takeNext = (): Promise<boolean> => runNextCheck(context)
  const slots = startSlots({ count: SLOT_COUNT, idleMs: POLL_MS, takeNext, onFault: logFault })
  await client.listen(CHECKS_CHANNEL, slots.wake)
  return slots
}
