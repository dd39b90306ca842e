import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempFolder } from '../../support/daemons.ts'
import { SECRET, trusting } from '../../support/signing.ts'

/** The warnings of a process that makes two verifiers. */
function warnings(options, env, inWorker = false) {
  const file = join(tempFolder(), 'api.cjs')
  writeFileSync(
    file,
    `const cluster = require('node:cluster')
    const { createVerifier, memoryReplayStore, memoryRevocationList } = require(${JSON.stringify(createRequire(import.meta.url).resolve('@dpop-guard/verifier'))})
    if (${inWorker} && cluster.isPrimary) cluster.fork()
    else {
      for (const mount of [1, 2]) createVerifier({ ...${JSON.stringify(trusting)}, ${options} })
      process.exit()
    }`,
  )
  const { status, stderr } = spawnSync(process.execPath, [file], { env, encoding: 'utf8', timeout: 30_000 })
  expect(status, stderr).toBe(0)
  return stderr.match(/^dpop-guard: .*/gm) ?? []
}

const lambda = { AWS_LAMBDA_FUNCTION_NAME: 'orders' }

test('a cluster worker warns once of the default store and the random secret', () => {
  expect(warnings('nonce: true', {}, true)).toEqual([
    expect.stringMatching(/node:cluster.*redisReplayStore.*DPOP_NONCE_SECRET/),
  ])
})

test.for([
  ['', lambda, /AWS Lambda.*replay store[^,]*,(?!.*nonce)/],
  ['', { pm_id: '0', exec_mode: 'fork_mode', instances: '2' }, /pm2/],
  ['replay: false, revocations: memoryRevocationList()', lambda, /Lambda\), but the memory revocation list/],
  ['replay: false, nonce: true', { K_SERVICE: 'orders' }, /Cloud Run\), but the nonce secret/],
])('{ %s } with %j warns', ([options, env, message]) => {
  expect(warnings(options, env)).toEqual([expect.stringMatching(message)])
})

test.for([
  ['nonce: true', {}],
  ['', { pm_id: '0', exec_mode: 'fork_mode', instances: '1' }],
  ['replay: memoryReplayStore()', lambda],
  ['replay: { add: () => true }', { ...lambda, DPOP_NONCE_SECRET: SECRET }],
])('{ %s } with %j is quiet', ([options, env]) => {
  expect(warnings(options, env)).toEqual([])
})
