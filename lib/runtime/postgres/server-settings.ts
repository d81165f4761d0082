import { totalmem } from 'node:os'
import { LOOPBACK } from '../ports'

const MIB = 1024 * 1024

/** An eighth of memory, since the web process and the worker share the machine. */
function sharedBuffersMib(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity)
  return Math.max(128, Math.min(2048, Math.floor(memory / 8 / MIB)))
}

/** Command-line settings, which outrank anything in the cluster's own files. */
export function serverArguments(port: number, disposable: boolean): string[] {
  const settings = {
    port,
    listen_addresses: LOOPBACK,
    unix_socket_directories: '',
    shared_buffers: `${sharedBuffersMib()}MB`,
    work_mem: '32MB',
    maintenance_work_mem: '256MB',
    max_wal_size: '4GB',
    random_page_cost: 1.1,
    jit: 'off',
    // A query whose client was killed must let go of its row locks soon.
    client_connection_check_interval: '1s',
    // Errors reach the client, which scrubs them. Here they would quote the values of rows.
    log_min_messages: 'fatal',
    log_min_error_statement: 'panic',
    log_error_verbosity: 'terse',
    log_checkpoints: 'off',
    log_line_prefix: '',
    ...(disposable && {
      shared_buffers: '128MB',
      max_connections: 200,
      fsync: 'off',
      synchronous_commit: 'off',
      full_page_writes: 'off',
    }),
  }
  return Object.entries(settings).map(([name, value]) => `--${name}=${value}`)
}
