// What `tsc --init` asks of our types.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'

const PROGRAM = `
import type { MemoryReplayStoreOptions, MemoryRevocationListOptions, ProofContext, RevocationList } from '@dpop-guard/verifier'
import { dpop, type DpopOptions } from '@dpop-guard/express'
import type { DpopOptions as FastifyOptions } from '@dpop-guard/fastify'
import { DpopModule } from '@dpop-guard/nest'
import type { redisReplayStore, redisRevocationList } from '@dpop-guard/redis'
import type { createTestIssuer } from '@dpop-guard/testing'
import jwt from 'jsonwebtoken'

/** The names of the optional members, at any depth, that do not take undefined. */
type Strict<T> = T extends Function | Uint8Array | string | { type: 'private' | 'public' | 'secret' } | { kty?: string }
  ? never
  : T extends readonly (infer Item)[]
    ? Strict<Item>
    : T extends object
      ? { [K in keyof T]-?: {} extends Pick<T, K> ? ({ [P in K]: undefined } extends Pick<T, K> ? Nested<T, K> : K) : never }[keyof T]
      : never
type Nested<T, K extends keyof T> = K extends 'replay' | 'revocations' | 'schema' ? never : Strict<T[K]>
type None<Names extends never> = Names

export type Checked = [
  None<Strict<DpopOptions | FastifyOptions | ProofContext | MemoryReplayStoreOptions | MemoryRevocationListOptions>>,
  None<Strict<Parameters<typeof redisReplayStore | typeof redisRevocationList>[1]>>,
  None<Strict<Parameters<typeof createTestIssuer>[0] | Parameters<RevocationList['revoke']>[0]>>,
  None<Strict<RevocationList | Parameters<RevocationList['isRevoked']>[0]>>,
  // @ts-expect-error This shows that the check can fail.
  None<Strict<{ proof?: { maxAge?: number } | undefined }>>,
]

dpop({ issuer: process.env.ISSUER, audience: process.env.AUDIENCE })
dpop({ verifyToken: (token) => jwt.verify(token, 'secret') })
DpopModule.forRootAsync({ imports: undefined, inject: undefined, useFactory: () => ({}) })
`

test('every optional option takes undefined under exactOptionalPropertyTypes, and jwt.verify needs no cast', () => {
  const folder = mkdtempSync('test/samples-')
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    module: 'nodenext',
    skipLibCheck: true,
    noEmit: true,
    types: ['node'],
  }
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }))
  writeFileSync(`${folder}/program.mts`, PROGRAM)
  const { status, stdout } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], {
    encoding: 'utf8',
  })
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' })
})
