import type { Problem } from './problems'

export type ErrorKind = 'unauthenticated' | 'forbidden' | 'not_found' | 'conflict' | 'too_large' | 'invalid'

/** A refusal that is safe to show. Any other error is a fault, and its text stays in the log. */
export class AppError extends Error {
  override readonly name = 'AppError'

  constructor(
    readonly kind: ErrorKind,
    readonly code: string,
    message: string,
    readonly problems: readonly Problem[] = [],
  ) {
    super(message)
  }
}

/** Goes by name, because the web bundle can hold more than one copy of the class. */
export function isAppError(error: unknown): error is AppError {
  return error instanceof Error && error.name === 'AppError'
}

/** Also the answer for anything that the actor may not see. */
export function notFound(what: string): AppError {
  return new AppError('not_found', 'not_found', `That ${what} was not found.`)
}

export function forbidden(message: string): AppError {
  return new AppError('forbidden', 'forbidden', message)
}

export function conflict(code: string, message: string): AppError {
  return new AppError('conflict', code, message)
}

/** Takes its code and message from the first error. */
export function invalid(problems: readonly Problem[]): AppError {
  const first = problems.find(({ severity }) => severity === 'error')
  return new AppError(
    'invalid',
    first?.code ?? 'invalid',
    first?.message ?? 'The input is not valid.',
    problems,
  )
}
