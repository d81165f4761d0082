import { processNextUpload, UPLOADS_CHANNEL } from '@/lib/intake/process-next-upload'
import type { Service } from '../keep-running'
import { logFault } from '../log'
import type { OpenContext } from '../open-context'
import { startSlots } from './slots'

/** Several, so that one large upload does not hold up the small ones behind it. */
const SLOT_COUNT = 3

/** A notice can be missed, and none is sent for an upload that a killed worker let go of. */
const POLL_MS = 3000

export async function startUploadSlots({ context, client }: OpenContext): Promise<Service> {
  const slots = startSlots({
    count: SLOT_COUNT,
    idleMs: POLL_MS,
    takeNext: () => processNextUpload(context),
    onFault: logFault,
  })
  await client.listen(UPLOADS_CHANNEL, slots.wake)
  return slots
}
