import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'

/** Right in a bundle too, since `dist/<name>/` lies as deep as this folder. */
export const PROJECT_ROOT = resolve(import.meta.dirname, '../..')

/** False in an installed package, which npm ships without a lock file. */
export const IS_CHECKOUT = existsSync(join(PROJECT_ROOT, 'package-lock.json'))
