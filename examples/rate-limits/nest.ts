// Call limitAddresses(app) before you listen, on either platform of NestJS.
// It limits each address to 60 requests a minute, so that made-up tokens cannot flood your issuer with
// introspection calls.
//
// The trap: @nestjs/throttler is a guard, and ours runs before all others, so it never counts a refused
// request. Keep it for limits on each caller, and put this middleware in front.
//
// - Count by address. The token is not verified yet, so a caller could pick a new key for every request.
// - Behind a proxy, set the platform's trust-proxy option. Otherwise all callers share the proxy's address.
// - The counters are per process. rate-limiter-flexible can keep them in Redis.
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { INestApplication } from '@nestjs/common'
import { RateLimiterMemory } from 'rate-limiter-flexible'

export function limitAddresses(app: INestApplication): void {
  const limiter = new RateLimiterMemory({ points: 60, duration: 60 })
  app.use(async (req: IncomingMessage & { ip?: string }, res: ServerResponse, next: () => void) => {
    try {
      await limiter.consume(req.ip ?? '')
    } catch {
      res.writeHead(429).end()
      return
    }
    next()
  })
}
