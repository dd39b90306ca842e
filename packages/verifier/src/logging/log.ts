import { Stopwatch } from '../runtime/time.js'

/** The seconds between two lines on one topic. */
const QUIET_PERIOD = 30
const MAX_LENGTH = 400
/** Blanking a shorter string would only garble ordinary words. */
const SHORTEST_SECRET = 8

interface Log {
  once(topic: string, message: string): void
  /** At most one line for each topic in 30 seconds. */
  sometimes(topic: string, message: string): void
}

/** Where lines go: the console, or a framework's logger. */
export interface Logger {
  warn(line: string): void
  error(line: string): void
}

export function createLog(logger: Logger = console): Log {
  const sinceLastLine = new Map<string, Stopwatch>()
  function write(level: keyof Logger, message: string): void {
    try {
      logger[level](`dpop-guard: ${message}`)
    } catch {
      // Logging must not change a decision, and there is nowhere else to report this.
    }
  }
  return {
    once(topic, message) {
      if (sinceLastLine.has(topic)) return
      sinceLastLine.set(topic, new Stopwatch())
      write('warn', message)
    },
    sometimes(topic, message) {
      const lastLine = sinceLastLine.get(topic)
      if (lastLine && lastLine.elapsed() < QUIET_PERIOD) return
      sinceLastLine.set(topic, new Stopwatch())
      write('error', message)
    },
  }
}

/** Any value as one short line of printable ASCII, without `secrets` or anything shaped like a JWT. */
export function sanitizeForLog(value: unknown, secrets: readonly string[] = []): string | undefined {
  if (value === undefined) return undefined
  let text = toText(value)
  for (const secret of secrets) {
    if (secret.length >= SHORTEST_SECRET) text = text.replaceAll(secret, '[redacted]')
  }
  if (text.length > MAX_LENGTH) text = `${text.slice(0, MAX_LENGTH)}...`
  return text
    .replace(/eyJ[\w-]{8}[\w.-]*/g, '[redacted]')
    .replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** A callback may have put anything into the claims, such as a BigInt or a circular reference. */
function toText(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'bigint') return String(value)
  try {
    return JSON.stringify(value) ?? typeof value
  } catch {
    return 'a value that is not JSON'
  }
}
