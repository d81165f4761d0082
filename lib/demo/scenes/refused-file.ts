import { downloadItem } from '@/lib/mailbox/download-item'
import { refuseFile } from '@/lib/origination/refuse-file'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { keyPayment } from '../acts'
import { clerkOf } from '../cast'
import type { Moment } from '../stage'

/** The bank refuses a file, and the afternoon's file carries the same payments. */
export const refusedFile: Moment[] = [
  {
    day: -3,
    time: '15:10',
    async play(stage) {
      const { context } = stage
      await keyPayment(stage, 'makebelieve', stage.invent('makebelieve', 'nonesuch', 2, -2))
      stage.wait(10)
      const clerk = await stage.actor(clerkOf('pretend'))
      for (const { id } of await runCutoff(context, clerk)) {
        await downloadItem(context, clerk, { id })
        stage.wait(12)
        await refuseFile(context, clerk, id, {
          reason: 'Our ACH system was down for maintenance and would not load it.',
          neverReachedNetwork: true,
        })
      }
    },
  },
]
