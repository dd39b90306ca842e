import { readdirSync, readFileSync } from 'node:fs'

const LIBRARY = ['verifier', 'express', 'koa', 'fastify', 'hono', 'nest', 'redis']

/** One check taken out: in `file`, the text at `at` is replaced. */
export interface Mutant {
  file: string
  at: number
  from: string
  to: string
}

export interface Condition extends Mutant {
  /** The test file that is run first. A wrong one costs only time. */
  likelyTest: string
}

/**
 * Checks that are one part of a condition, or that are not a `throw`, under the test file that should miss them.
 * Each is found by its text, which must occur once in the library, so it may move from file to file.
 */
const CONDITIONS: Record<string, [from: string, to: string][]> = {
  'test/adapters/answers.test.ts': [
    ['saysDpop ||', ''],
    ["allowed !== true) throw new Refusal('bearer", "!allowed) throw new Refusal('bearer"],
    ['url.origin === sent.origin &&', ''],
    ['&& url.path === sentPath', ''],
    ['request.hasUnusualTarget &&', 'false &&'],
    ['if (request.hasUnusualTarget)', 'if (false)'],
    ['if (isMisleading &&', 'if (false &&'],
    ['isLoopback(requestOrigin)', 'true'],
    ["!htu.includes('/.') &&", ''],
    ['bits < 2048 ||', ''],
    ['|| bits > 8192', ''],
    ['jwk.kty !== kty ||', ''],
    ['|| (crv && jwk.crv !== crv)', ''],
    ['!this.algorithms.includes(alg)', 'false'],
    ['|| age < -clockSkew', ''],
    [
      "decodeBase64url(segments[2])\n  if (!signature) throw new Refusal('token",
      "Buffer.from(segments[2], 'base64url')\n  if (!signature) throw new Refusal('token",
    ],
    ['!isUtf8(bytes)', 'false'],
    ['|| isTooDeep(text)', ''],
    ["bytes.toString('base64url') === text", 'true'],
    ["bytes.toString('base64url') !== segment", 'false'],
  ],
  'test/adapters/coverage.test.ts': [['!required.every((name) => names.includes(name))', 'false']],
  'test/adapters/disconnect.test.ts': [
    ['if (isAbandoned(request)) return', 'if (false) return'],
    ['return isAbandoned(request) ?', 'return false ?'],
  ],
  'test/adapters/login.test.ts': [
    ['required: !allowBearer,', 'required: false,'],
    ['|| jkt !== undefined', ''],
    ['&& !findMisspelling(config)', ''],
    ['if (misspelt) return misconfigured', 'if (false) return misconfigured'],
  ],
  'test/adapters/flows.test.ts': [['lingerOnClose(response)', 'void 0']],
  'test/adapters/metadata.test.ts': [['named.length > 0 ? named : items', 'items']],
  'test/adapters/native.test.ts': [
    ['authenticated.set(request.source, undefined)', ''],
    ['rules.optional = false', ''],
  ],
  'test/adapters/mutual-tls.test.ts': [['if (certificate && cnf[X5T] !== undefined)', 'if (false)']],
  'test/redis/revocation-list.test.ts': [
    ['if (this.#openBatches.get(issuer) === batch)', 'if (false)'],
    ["redis.call('PEXPIRE', KEYS[1], ttl)", ''],
  ],
  'test/fastify/upgrades.test.ts': [['closeRejectedUpgrade(response)', '']],
  'test/verifier/issuer/refreshing-cache.test.ts': [
    ['age < this.#entry.lifetime * LIFETIMES_UNTIL_STALE', 'true'],
    ['this.#failure.age.elapsed() < HANGING_FOR', 'true'],
    ['this.#fetch.age.elapsed() <= maxDuration', 'true'],
    ['Math.min(maxAge, MAX_LIFETIME)', 'MAX_LIFETIME'],
  ],
  'test/verifier/issuer/introspection.test.ts': [
    ['cached.age.elapsed() < introspection.cacheTtl', 'true'],
    ['if (signed.cnf)', 'if (false)'],
  ],
  'test/verifier/issuer/jwks-cache.test.ts': [
    ['cachedIssuer.keys.peek()?.version === cached.keysVersion', 'true'],
    ['step.value.length\n    if (size > limit', 'step.value.length\n    if (size > limit * 2'],
    ['http.validateUrl(metadata[member], member)', 'String(metadata[member])'],
    ["redirect: 'manual',", ''],
    ['age >= this.#source.keepFor', 'false'],
    ['this.#sinceForcedFetch.elapsed() < COOLDOWN', 'false'],
  ],
  'test/verifier/issuer/quirks.test.ts': [['if (audience && claims.aud === undefined)', 'if (false)']],
  'test/verifier/issuer/registry.test.ts': [['entry.issuer !== iss', 'false']],
  'test/verifier/encoding/differential/keys.test.ts': [['x.length !== y.length', 'false']],
  'test/verifier/api/authorize.test.ts': [['if (recheckToken)', 'if (false)']],
  'test/verifier/errors/callback.test.ts': [['result === true', 'result']],
  'test/verifier/replay/mounts.test.ts': [
    ['position === 0', 'true'],
    ['!isOwnRecord', 'false'],
  ],
  'test/verifier/proof/nonce.test.ts': [
    ['if (!clientClockMayBeSlow)', 'if (false)'],
    ['if (rules.checkIat)', 'if (false)'],
    ['timingSafeEqual(mac(secret, time, name), sentMac)', 'true'],
    ['Math.max(byNonce, byIat)', 'byIat'],
    ['Math.max(byNonce, byIat)', 'byNonce'],
    ['claims.iat + rules.maxAge', 'now + rules.maxAge'],
    ['now + MAX_NONCE_LEAD +', 'now +'],
  ],
  'test/verifier/replay/rate-limit.test.ts': [['if (rateLimit) await', 'if (false) await']],
  'test/verifier/replay/check.test.ts': [['shard.expiry(high, low) > now', 'false']],
  'test/verifier/revocation/check.test.ts': [
    ['if (revocation) await', 'if (false) await'],
    ['issuedAt === undefined ||', ''],
    ['issuedAt <= cutoff', 'issuedAt < cutoff'],
    ['Math.ceil(issuedBefore) - 1', 'Math.ceil(issuedBefore)'],
    ['&& time <= Date.now() / 1000 + DAY', ''],
    ['Math.max(entry.cutoff, earlier.cutoff)', 'entry.cutoff'],
  ],
  'test/verifier/runtime/thread-pool.test.ts': [
    ['else resolve(result)', 'else resolve(true)'],
    [': resolve(result)', ': resolve(true)'],
    ['resolve(job.inline())', 'resolve(true)'],
    ['running < THREADS', 'true'],
    ['signature.length !== signatureLength', 'false'],
    ['key.jkt === jkt ? jkt : sharedQueue', 'jkt ?? sharedQueue'],
    ["sharedQueue: 'no token'", "sharedQueue: 'other keys'"],
    ["&& request.header('dpop').every(hasQuickSignature)", ''],
  ],
}

function readSources(folder: string): { file: string; source: string }[] {
  const root = `packages/${folder}/src`
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .sort()
    .map((name) => ({ file: `${root}/${name}`, source: readFileSync(`${root}/${name}`, 'utf8') }))
}

/** Every `throw` in the verifier that can refuse a request. */
export function listThrows(): Mutant[] {
  return readSources('verifier').flatMap(({ file, source }) =>
    [...source.matchAll(/(?<=^ *|\) )throw (?!optionError\(|new TypeError)/gm)].map(({ index }) => ({
      file,
      at: index,
      from: 'throw ',
      to: 'void ',
    })),
  )
}

/** Finds the conditions above. Throws with all of those that are missing or ambiguous. */
export function listConditions(): Condition[] {
  const sources = LIBRARY.flatMap(readSources)
  const conditions: Condition[] = []
  const problems: string[] = []
  for (const [likelyTest, changes] of Object.entries(CONDITIONS)) {
    for (const [from, to] of changes) {
      const places = sources.flatMap(({ file, source }) => findAll(source, from).map((at) => ({ file, at })))
      const [place] = places
      if (place && places.length === 1) conditions.push({ ...place, from, to, likelyTest })
      else
        problems.push(
          `${JSON.stringify(from)} is in ${places.map(({ file }) => file).join(' and ') || 'no file'}`,
        )
    }
  }
  if (problems.length === 0) return conditions
  throw new Error(
    `Each text in bench/stress/mutants.ts must occur once in the source.\n${problems.join('\n')}`,
  )
}

function findAll(source: string, text: string): number[] {
  const positions: number[] = []
  for (let at = source.indexOf(text); at >= 0; at = source.indexOf(text, at + 1)) positions.push(at)
  return positions
}

export function mutate(source: string, { at, from, to }: Mutant): string {
  return source.slice(0, at) + to + source.slice(at + from.length)
}
