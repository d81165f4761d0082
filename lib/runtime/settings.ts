import { isIPv6 } from 'node:net'
import { join, resolve } from 'node:path'
import { z } from 'zod'
import type { Secrets } from './config'
import { LOOPBACK } from './ports'
import { IS_CHECKOUT, PROJECT_ROOT } from './project-root.mjs'
import { StartupError } from './startup-error.mjs'

export interface Settings {
  isDemo: boolean
  host: string
  port: number
  publicUrl: string
  dataFolder: string
  /** Nothing means embedded Postgres. */
  databaseUrl?: string
  /** Those that the operator set. The rest are generated. */
  secrets: Partial<Secrets>
}

type Environment = Record<string, string | undefined>

/** Where data goes by default. An installed package must keep nothing inside node_modules. */
export const HOME_FOLDER = IS_CHECKOUT ? PROJECT_ROOT : process.cwd()

const KEY = /^[A-Za-z0-9+/]{43}=$/
const KEY_RULE = 'must be 32 bytes in base64, as `openssl rand -base64 32` prints'

function isUrl(text: string, accepts: (url: URL) => boolean): boolean {
  return URL.canParse(text) && accepts(new URL(text))
}

function rule(isValid: (text: string) => boolean, message: string): z.ZodOptional<z.ZodString> {
  return z.string().refine(isValid, message).optional()
}

// No message repeats the value, which may be a secret.
const variables = z.object({
  PORT: rule(
    (text) => /^[1-9]\d*$/.test(text) && Number(text) <= 65535,
    'must be a whole number from 1 to 65535',
  ),
  HOST: rule(
    (text) => /^[\w.-]+$/.test(text) || isIPv6(text),
    'must be an address such as 127.0.0.1 or 0.0.0.0',
  ),
  REMITBOX_URL: rule(
    (text) => isUrl(text, (url) => /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`),
    'must be an address with no path, such as https://pay.example.com',
  ),
  REMITBOX_DATA_DIR: z.string().optional(),
  DATABASE_URL: rule(
    (text) => isUrl(text, (url) => /^postgres(ql)?:$/.test(url.protocol) && url.hostname !== ''),
    'must look like postgres://user:password@host:5432/database',
  ),
  REMITBOX_ENCRYPTION_KEY: rule((text) => text.split(',').every((key) => KEY.test(key)), KEY_RULE),
  REMITBOX_LOOKUP_KEY: rule((text) => KEY.test(text), KEY_RULE),
  AUTH_SECRET: rule((text) => text.length >= 32, 'must be at least 32 characters'),
})

function parse(env: Environment): z.output<typeof variables> {
  const result = variables.safeParse(Object.fromEntries(Object.entries(env).filter(([, value]) => value)))
  if (result.success) return result.data
  throw new StartupError(
    result.error.issues.map(({ path, message }) => `${path.join()} ${message}.`).join(' '),
  )
}

function localUrl(host: string, port: number): string {
  const name = host === '0.0.0.0' || host === '::' ? LOOPBACK : host
  return `http://${isIPv6(name) ? `[${name}]` : name}:${port}`
}

/** Reads and checks the environment. An empty variable counts as unset. */
export function readSettings(env: Environment): Settings {
  const given = parse(env)
  const host = given.HOST ?? LOOPBACK
  const port = Number(given.PORT ?? 3000)
  return {
    isDemo: false,
    host,
    port,
    publicUrl: given.REMITBOX_URL ? new URL(given.REMITBOX_URL).origin : localUrl(host, port),
    dataFolder: resolve(given.REMITBOX_DATA_DIR ?? join(HOME_FOLDER, 'data')),
    databaseUrl: given.DATABASE_URL,
    secrets: {
      encryptionKeys: given.REMITBOX_ENCRYPTION_KEY?.split(','),
      lookupKey: given.REMITBOX_LOOKUP_KEY,
      authSecret: given.AUTH_SECRET,
    },
  }
}

/** Anyone can sign in to a demo, so it takes nothing from a real installation's settings but the port. */
export function readDemoSettings({ PORT, REMITBOX_DEMO_DIR }: Environment): Settings {
  const REMITBOX_DATA_DIR = REMITBOX_DEMO_DIR || join(HOME_FOLDER, '.data/demo')
  return { ...readSettings({ PORT, REMITBOX_DATA_DIR }), isDemo: true }
}
