import { STATUS_CODES } from 'node:http'
import { isAppError, type ErrorKind } from '@/lib/core/app-error'
import { logFault } from '@/lib/runtime/log'

const STATUS_OF: Record<ErrorKind, number> = {
  unauthenticated: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  too_large: 413,
  invalid: 422,
}

/** RFC 9457 problem JSON. A fault is logged, and the answer says nothing about it. */
export function problemResponse(error: unknown): Response {
  if (!isAppError(error)) logFault(error)
  const { status, ...fields } = isAppError(error)
    ? { status: STATUS_OF[error.kind], code: error.code, detail: error.message, problems: error.problems }
    : { status: 500, code: 'internal_error', detail: 'Something went wrong on our side.', problems: [] }
  return Response.json(
    { type: 'about:blank', title: STATUS_CODES[status], status, ...fields },
    {
      status,
      headers: {
        'Content-Type': 'application/problem+json',
        'Cache-Control': 'no-store',
        ...(status === 401 && { 'WWW-Authenticate': 'Bearer' }),
      },
    },
  )
}
