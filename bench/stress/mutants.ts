import { readdirSync, readFileSync } from 'node:fs'

const ROOT = 'packages/verifier/src'

/** One check taken out: in `file`, the text at `at` is replaced. */
export interface Mutant {
  file: string
  at: number
  from: string
  to: string
}

/** Checks that are one part of a condition, or that are not a `throw`. */
const CONDITIONS: [file: string, from: string, to: string][] = [
  ['checks/binding.ts', 'saysDpop ||', ''],
  ['checks/binding.ts', 'allowed !== true', '!allowed'],
  ['checks/binding.ts', 'if (certificate && cnf[X5T] !== undefined)', 'if (false)'],
  ['checks/coverage.ts', '!required.every((name) => names.includes(name))', 'false'],
  ['checks/custom-checks.ts', 'result === true', 'result'],
  ['checks/freshness/freshness.ts', 'if (!clientClockMayBeSlow)', 'if (false)'],
  ['checks/freshness/freshness.ts', 'if (rules.checkIatWithNonce)', 'if (false)'],
  ['checks/freshness/nonce.ts', 'timingSafeEqual(mac(secret, time, name), sentMac)', 'true'],
  ['checks/freshness/replay-window.ts', 'Math.max(byNonce, byIat)', 'byIat'],
  ['checks/freshness/replay-window.ts', 'Math.max(byNonce, byIat)', 'byNonce'],
  ['checks/freshness/replay-window.ts', 'claims.iat + rules.maxAge', 'now + rules.maxAge'],
  ['checks/htu.ts', 'url.origin === sent.origin &&', ''],
  ['checks/htu.ts', '&& url.path === sentPath', ''],
  ['checks/htu.ts', 'request.hasUnusualTarget &&', 'false &&'],
  ['checks/htu.ts', 'if (request.hasUnusualTarget)', 'if (false)'],
  ['checks/htu.ts', 'if (isMisleading &&', 'if (false &&'],
  ['checks/htu.ts', 'isLoopback(requestOrigin)', 'true'],
  ['checks/htu.ts', "!htu.includes('/.') &&", ''],
  ['checks/proof/jwk.ts', 'bits < 2048 ||', ''],
  ['checks/proof/jwk.ts', '|| bits > 8192', ''],
  ['checks/proof/jwk.ts', 'jwk.kty !== kty ||', ''],
  ['checks/proof/jwk.ts', '|| (crv && jwk.crv !== crv)', ''],
  ['checks/proof/key.ts', '!this.algorithms.includes(alg)', 'false'],
  ['checks/replay/legacy-key.ts', 'position === 0', 'true'],
  ['checks/replay/replay.ts', '!isOwnRecord', 'false'],
  ['checks/requirements.ts', '|| age < -clockSkew', ''],
  ['checks/token/introspection.ts', 'cached.age.elapsed() < introspection.cacheTtl', 'true'],
  ['checks/token/jwt.ts', 'issuer.keys.peek()?.version === cached.keysVersion', 'true'],
  ['checks/token/jwt.ts', 'decodeBase64url(segments[2])', "Buffer.from(segments[2], 'base64url')"],
  ['checks/token/sources.ts', 'if (signed.cnf)', 'if (false)'],
  ['core/authorizer.ts', 'if (recheckToken)', 'if (false)'],
  ['core/authorizer.ts', 'if (revocation)', 'if (false)'],
  ['core/checklist.ts', 'if (audience && claims.aud === undefined)', 'if (false)'],
  ['encoding/json.ts', '!isUtf8(bytes)', 'false'],
  ['encoding/json.ts', '|| isTooDeep(text)', ''],
  ['encoding/jws.ts', "bytes.toString('base64url') === text", 'true'],
  ['encoding/jws.ts', "bytes.toString('base64url') !== segment", 'false'],
  ['encoding/public-key.ts', 'x.length !== y.length', 'false'],
  ['encoding/public-key.ts', 'signature.length !== signatureLength', 'false'],
  ['encoding/stream.ts', 'size > limit', 'size > limit * 2'],
  ['encoding/url.ts', 'named.length > 0 ? named : items', 'items'],
  ['issuer/discovery.ts', 'http.validateUrl(metadata[member], member)', 'String(metadata[member])'],
  ['issuer/http.ts', "redirect: 'manual',", ''],
  ['issuer/refreshing-cache.ts', 'age >= this.#source.keepFor', 'false'],
  ['issuer/refreshing-cache.ts', 'age < this.#entry.lifetime * LIFETIMES_UNTIL_STALE', 'true'],
  ['issuer/refreshing-cache.ts', 'this.#failure.age.elapsed() < HANGING_FOR', 'true'],
  ['issuer/refreshing-cache.ts', 'this.#fetch.age.elapsed() <= maxDuration', 'true'],
  ['issuer/refreshing-cache.ts', 'this.#sinceForcedFetch.elapsed() < COOLDOWN', 'false'],
  ['issuer/registry.ts', 'entry.issuer !== iss', 'false'],
  ['middleware/authenticator.ts', 'authenticated.set(request.source, undefined)', ''],
  ['middleware/node-response.ts', 'closeRejectedUpgrade(response)', ''],
  ['middleware/node-response.ts', 'lingerOnClose(response)', 'void 0'],
  ['middleware/route-config.ts', 'rules.optional = false', ''],
  ['runtime/thread-pool.ts', 'resolve(result)', 'resolve(true)'],
  ['runtime/thread-pool.ts', 'resolve(job.inline())', 'resolve(true)'],
  ['store/memory.ts', 'shard.expiry(high, low) > now', 'false'],
  ['store/revocation-entries.ts', 'issuedAt === undefined ||', ''],
  ['store/revocation-entries.ts', 'issuedAt <= cutoff', 'issuedAt < cutoff'],
]

/** Every `throw` that can refuse a request, and the conditions above. */
export function listMutants(): Mutant[] {
  const read = (file: string): string => readFileSync(`${ROOT}/${file}`, 'utf8')
  const files = readdirSync(ROOT, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.ts'),
  )
  const throws = files.flatMap((file) =>
    [...read(file).matchAll(/(?<=^ *|\) )throw (?!optionError\(|new TypeError)/gm)].map(({ index }) => ({
      file,
      at: index,
      from: 'throw ',
      to: 'void ',
    })),
  )
  const conditions = CONDITIONS.map(([file, from, to]) => {
    const at = read(file).indexOf(from)
    if (at < 0) throw new Error(`${file} no longer has: ${from}`)
    return { file, at, from, to }
  })
  return [...throws, ...conditions].map((mutant) => ({ ...mutant, file: `${ROOT}/${mutant.file}` }))
}

export function mutate(source: string, { at, from, to }: Mutant): string {
  return source.slice(0, at) + to + source.slice(at + from.length)
}
