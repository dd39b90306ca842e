// Mount this before the guard, because a refused request goes no further and a later limit would never count it.
// It limits the requests of each address, so that made-up tokens cannot flood your issuer with introspection calls.
//
// - It counts by address. The token is not verified yet, so a caller could pick a new key for every request.
// - Behind a proxy, set `app.proxy` and `app.maxIpsCount`. Otherwise all callers share the proxy's address.
// - The counters are per process. rate-limiter-flexible can keep them in Redis.
import type { Middleware } from 'koa'
import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible'

export function limitAddresses(requestsPerMinute: number): Middleware {
  const limiter = new RateLimiterMemory({ points: requestsPerMinute, duration: 60 })
  return async (ctx, next) => {
    try {
      await limiter.consume(ctx.ip)
    } catch (refusal) {
      if (!(refusal instanceof RateLimiterRes)) throw refusal
      ctx.set('Retry-After', String(Math.ceil(refusal.msBeforeNext / 1000)))
      ctx.throw(429)
    }
    await next()
  }
}
