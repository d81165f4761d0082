export interface ScrubbedFault {
  name: string
  message: string
  code?: string
  frames: string[]
  cause?: ScrubbedFault
}

const DEEPEST_CAUSE = 5

/** The SQLSTATE class whose messages quote the value at fault. */
const DATA_EXCEPTION = /^22[0-9A-Z]{3}$/

function scrubMessage(message: string, code: string | undefined): string {
  // Drizzle ends its message with every bound parameter.
  const withoutParameters = message.replace(/\nparams: [^]*/, '')
  return code && DATA_EXCEPTION.test(code) ? withoutParameters.replace(/"[^]*"/, '"…"') : withoutParameters
}

/** Keeps what finds a bug and drops what could hold someone's data: parameters, row details, other properties. */
export function scrubFault(error: unknown, depth = 0): ScrubbedFault {
  if (!(error instanceof Error)) return { name: typeof error, message: 'Not an Error.', frames: [] }
  const code = 'code' in error && typeof error.code === 'string' ? error.code : undefined
  const stackLines = (error.stack ?? '').replace(error.message, '').split('\n')
  return {
    name: error.name,
    message: scrubMessage(error.message, code),
    code,
    frames: stackLines.filter((line) => line.startsWith('    at ')).map((line) => line.trim()),
    cause: error.cause && depth < DEEPEST_CAUSE ? scrubFault(error.cause, depth + 1) : undefined,
  }
}
