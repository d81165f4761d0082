import { unstable_rethrow } from 'next/navigation'
import type { ActionResult } from '@/components/ui/action-result'
import { isAppError } from '@/lib/core/app-error'
import { logFault } from '@/lib/runtime/log'

/** Turns a use case's refusal into an answer that a form can show without losing its input. */
export async function runAction<Value>(work: () => Promise<Value>): Promise<ActionResult<Value>> {
  try {
    return { ok: true, value: await work() }
  } catch (error) {
    unstable_rethrow(error)
    if (isAppError(error)) return { ok: false, message: error.message, problems: error.problems }
    logFault(error)
    return { ok: false, message: 'Something went wrong on our side. Try again in a moment.', problems: [] }
  }
}
