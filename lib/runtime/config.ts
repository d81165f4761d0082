// What a web or worker process is told by the command that started it. The operator's own settings are read
// and checked once, in settings.ts, and reach these processes only through `toEnvironment`.

export interface Secrets {
  /** Base64, 32 bytes each. The first encrypts; all of them decrypt. */
  encryptionKeys: string[]
  /** Base64, 32 bytes. */
  lookupKey: string
  authSecret: string
}

export interface ProcessConfig {
  isDemo: boolean
  host: string
  port: number
  /** The origin that people type, with no slash at the end. */
  publicUrl: string
  databaseUrl: string
  secrets: Secrets
}

const VARIABLE = 'REMITBOX_PROCESS_CONFIG'

/** One variable, always overwritten whole, so that nothing inherited can switch the demo's doors on. */
export function toEnvironment(config: ProcessConfig): Record<string, string> {
  return {
    [VARIABLE]: JSON.stringify(config),
    AUTH_SECRET: config.secrets.authSecret,
    // next-auth marks its cookies Secure when this is https.
    AUTH_URL: config.publicUrl,
  }
}

export function processConfig(): ProcessConfig {
  const text = process.env[VARIABLE]
  if (!text)
    throw new Error('This process has no configuration. Start it with `remitbox start` or `npm run dev`.')
  return JSON.parse(text) as ProcessConfig
}

/** One build serves both modes, so a page that asks must be rendered on request. */
export function isDemo(): boolean {
  return Boolean(process.env[VARIABLE]) && processConfig().isDemo
}

export function publicUrl(): string {
  return processConfig().publicUrl
}
