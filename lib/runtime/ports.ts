import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { poll } from './poll'
import { StartupError } from './startup-error.mjs'

export const LOOPBACK = '127.0.0.1'

/** Long enough for the web process of a killed installation to notice, and let go. */
const RELEASE_WAIT_MS = 1500

async function bindBriefly(host: string, port: number): Promise<number> {
  const server = createServer((socket) => socket.destroy()).listen(port, host)
  await once(server, 'listening')
  const bound = (server.address() as AddressInfo).port
  await once(server.close(), 'close')
  return bound
}

export function findFreePort(): Promise<number> {
  return bindBriefly(LOOPBACK, 0)
}

export async function assertPortFree(host: string, port: number): Promise<void> {
  const isFree = await poll(RELEASE_WAIT_MS, () =>
    bindBriefly(host, port).catch(({ code }: NodeJS.ErrnoException) => {
      if (code === 'EADDRINUSE') return undefined
      throw new StartupError(
        code === 'EACCES'
          ? `This user may not listen on port ${port}. Set PORT to 1024 or above.`
          : `HOST is ${host}, which is not an address of this machine. Use ${LOOPBACK}, or 0.0.0.0 for all.`,
      )
    }),
  )
  if (!isFree) throw new StartupError(`Port ${port} is taken. Stop what uses it, or set PORT to another.`)
}
