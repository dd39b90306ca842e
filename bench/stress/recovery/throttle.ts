import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'

export interface Throttle {
  port: number
  /** The most commands that have waited at once. */
  longestQueue: number
  close(): void
}

/** The length of the first command in `text`, or undefined if it is not all there. A command is an array of strings. */
function firstCommandLength(text: string): number | undefined {
  let end = 0
  const readNumber = (): number => {
    const lineEnd = text.indexOf('\r\n', end)
    if (lineEnd < 0) return Number.NaN
    const number = Number(text.slice(end + 1, lineEnd))
    end = lineEnd + 2
    return number
  }
  const count = readNumber()
  for (let index = 0; index < count; index++) {
    const length = readNumber()
    end += length + 2
  }
  return count > 0 && end <= text.length ? end : undefined
}

/** A proxy that hands a Redis on loopback only so many commands a second. The others wait in order. */
export async function startThrottle(target: number, commandsPerSecond: number): Promise<Throttle> {
  const queue: { command: string; redis: Socket; dueAt: number }[] = []
  const server = createServer({ noDelay: true }, (client) => {
    const redis = connect({ port: target, host: '127.0.0.1', noDelay: true })
    let received = ''
    client.on('data', (bytes) => {
      received += bytes.toString('latin1')
      for (let length = firstCommandLength(received); length; length = firstCommandLength(received)) {
        const dueAt = (queue.at(-1)?.dueAt ?? performance.now()) + 1000 / commandsPerSecond
        queue.push({ command: received.slice(0, length), redis, dueAt })
        received = received.slice(length)
      }
      throttle.longestQueue = Math.max(throttle.longestQueue, queue.length)
    })
    redis.pipe(client)
    redis.on('error', () => client.destroy())
    client.on('error', () => redis.destroy()).on('close', () => redis.destroy())
  })
  const timer = setInterval(() => {
    while (queue[0] && queue[0].dueAt <= performance.now()) {
      queue[0].redis.write(queue[0].command, 'latin1')
      queue.shift()
    }
  }, 2)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const throttle: Throttle = {
    port: (server.address() as AddressInfo).port,
    longestQueue: 0,
    close() {
      clearInterval(timer)
      server.close()
    },
  }
  return throttle
}
