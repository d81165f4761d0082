import { once } from 'node:events'
import { createServer } from 'node:http'
import next from 'next'
import { processConfig } from '@/lib/runtime/config'
import { logFault } from '@/lib/runtime/log'
import { PROJECT_ROOT } from '@/lib/runtime/project-root.mjs'
import { runProcess } from './run-process'

/** Node allows a request five minutes. This lets the largest upload through at 300 kbit/s. */
const REQUEST_TIMEOUT_MS = 2 * 60 * 60 * 1000

/** Longer than a load balancer's usual minute, so that it never reuses a connection as this side closes it. */
const KEEP_ALIVE_MS = 65_000

/** Next prints a failed page's error whole, and a database error holds its bound parameters. */
function scrubPrintedErrors(): void {
  const print = console.error
  console.error = (...values: unknown[]) => {
    const error = values.find((value) => value instanceof Error)
    if (error) logFault(error)
    else print(...values)
  }
}

await runProcess(async () => {
  const { host, port } = processConfig()
  const dev = process.env.NODE_ENV === 'development'
  if (!dev) scrubPrintedErrors()
  const app = next({ dev, dir: PROJECT_ROOT, hostname: host, port })
  await app.prepare()

  const handle = app.getRequestHandler()
  const server = createServer(
    { requestTimeout: REQUEST_TIMEOUT_MS, keepAliveTimeout: KEEP_ALIVE_MS },
    (request, response) => void handle(request, response).catch(logFault),
  )
  await once(server.listen(port, host), 'listening')

  return async () => {
    const closed = once(server.close(), 'close')
    setInterval(() => server.closeIdleConnections(), 100)
    await (dev ? app.close() : closed)
  }
})
