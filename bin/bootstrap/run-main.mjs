import { isStartupError } from '../../lib/runtime/startup-error.mjs'

/**
 * Runs a program. What the operator can put right ends it with one line; a fault ends it with its stack.
 * @param {() => Promise<unknown>} main
 * @returns {Promise<void>}
 */
export async function runMain(main) {
  try {
    await main()
  } catch (error) {
    if (!isStartupError(error)) throw error
    console.error(`remitbox: ${error.message}`)
    process.exit(1)
  }
}
