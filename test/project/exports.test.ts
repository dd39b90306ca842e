// Whatever is listed here is kept for good. Add to it with care, and never take from it.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const SHARED = 'Auth authorize DpopError DpopEvent IssuerOptions Proof Reason ReplayStore VerifiedToken'
const EXPORTS = {
  'verifier/src/index': `${SHARED} createProofVerifier createVerifier memoryReplayStore MemoryReplayStoreOptions memoryRevocationList MemoryRevocationListOptions RevocationList TokenClaims ProofContext ProofResult ProofVerifier ProofVerifierOptions RequestLike Requirements Verifier VerifierOptions VerifyResult`,
  'verifier/src/cover': 'coverRequest CoveredRequest Covers RequestClaim',
  'express/src/index': `${SHARED} dpop DpopOptions getAuth Requirements requires`,
  'koa/src/index': `${SHARED} dpop DpopOptions getAuth Requirements requires`,
  'hono/src/index': `${SHARED} dpop DpopOptions getAuth Requirements requires`,
  'fastify/src/index': `${SHARED} default dpop DpopOptions DpopRouteConfig getAuth requires`,
  'nest/src/index': `${SHARED} Caller DPOP_OPTIONS DpopModule DpopOptions DpopService Public Requirements Requires`,
  'redis/src/index':
    'redisReplayStore RedisReplayStoreOptions redisRevocationList RedisRevocationListOptions',
  'testing/src/index': 'createTestClient createTestIssuer TestClient TestIssuer TestIssuerOptions',
}

test.for(Object.entries(EXPORTS))('%s exports these names and no others', ([entry, names]) => {
  const source = readFileSync(`packages/${entry}.ts`, 'utf8')
  const statements = source.matchAll(
    /^export (?:(?:type )?\{([^}]+)\}|(default|\*)|(?:async |abstract )?\w+ (\w+))/gm,
  )
  const found = [...statements].flatMap(([, list, special, declared]) =>
    (list ?? special ?? declared).match(/(?!type\b)\b\w+|\*/g),
  )
  expect(found.sort()).toEqual(names.split(' ').sort())
})

test.for(Object.entries(EXPORTS))('the API reference has every export of %s', ([entry, names]) => {
  const [folder, , file] = entry.split('/')
  const page = folder === 'verifier' ? file.replace('index', 'dpop-guard') : folder
  const text = readFileSync(`docs/api/${page}.md`, 'utf8')
  const [exported] = text.split('## Supporting types')
  const declared = exported.matchAll(/^### (?:`abstract` )?([\w\\]+)/gm)
  const reExported = (exported.match(/re-exports .*/)?.[0] ?? '').matchAll(/`(\w+)`/g)
  const found = [...declared, ...reExported].map(([, name]) => name.replaceAll('\\', ''))
  expect(found.sort()).toEqual(names.split(' ').sort())
  expect(text).not.toMatch(/packages\/|@dpop-guard\//)
})

test('the verifier depends on jose and lru-cache only', () => {
  const { dependencies } = JSON.parse(readFileSync('packages/verifier/package.json', 'utf8'))
  expect(Object.keys(dependencies)).toEqual(['jose', 'lru-cache'])
})
