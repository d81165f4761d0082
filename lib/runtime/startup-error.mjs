/** Something that the operator can put right. It is printed as one line, with no stack. */
export class StartupError extends Error {
  /** @override */
  name = 'StartupError'
}

/**
 * Goes by name, because the bootstrap and each bundle have their own copy of the class.
 * @param {unknown} error
 * @returns {error is StartupError}
 */
export function isStartupError(error) {
  return error instanceof Error && error.name === 'StartupError'
}
