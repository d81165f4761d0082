import pino from 'pino'
import { scrubFault } from './scrub-fault'

/** JSON lines on standard error, so that standard output carries only a command's answer. */
export const log = pino(
  {
    base: { pid: process.pid },
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: (error: unknown) => scrubFault(error) },
  },
  pino.destination({ fd: 2, sync: true }),
)

/** The one way to log an unexpected error. */
export function logFault(error: unknown): void {
  const fault = scrubFault(error)
  log.error({ fault }, fault.cause?.message ?? fault.message)
}
