// How a subcommand that runs a server starts and stops it.
import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { CommandError, errorMessage } from './errors.js'

/**
 * Starts the server on 127.0.0.1, and returns its origin. `port` is the value of `--port`, where 0 means any.
 */
export async function listenOnLoopback(server: Server, port: string): Promise<string> {
  if (!/^\d+$/.test(port) || Number(port) > 65_535) throw new CommandError('--port must be from 0 to 65535.')
  try {
    await once(server.listen(Number(port), '127.0.0.1'), 'listening')
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    const cause = code === 'EADDRINUSE' ? 'it is in use' : errorMessage(error)
    throw new CommandError(`cannot listen on port ${port}: ${cause}. Choose another with --port.`)
  }
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

export async function waitForStopSignal(): Promise<void> {
  await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')])
}
