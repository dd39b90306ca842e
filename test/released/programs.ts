// program/ is what a user of release 0.1.0 (commit 42d30a6) may have written, and the other programs use what
// releases 0.2.0 (commit d5c2583), 0.3.0 (commit 47d69c6) and 0.4.0 (commit 5923494) added. Never edit one:
// if it fails, the change breaks users. A later release gets a program of its own.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { expect, test, vi } from 'vitest'
import { freePort, startDaemon, tempFolder } from '../support/daemons.ts'
import { findProgram } from '../support/programs.ts'

vi.setConfig({ testTimeout: 300_000 })

const redis = findProgram('redis-server', 'redis-server')

const NAMES = {
  'dpop-guard': (source) => source,
  '@dpop-guard/*': (source) =>
    source
      .replace(/'dpop-guard(\/cover)?'/g, "'@dpop-guard/verifier$1'")
      .replaceAll("'dpop-guard/", "'@dpop-guard/"),
}

const COMMANDS = { 'dpop-guard': 'dist/cli/main.js', '@dpop-guard/*': 'packages/cli/dist/main.js' }

const PACKAGES = ['@dpop-guard', '@nestjs', 'express', 'koa', 'fastify', 'hono', 'redis', 'ioredis', 'zod']
const DECORATORS = { experimentalDecorators: true, emitDecoratorMetadata: true }

function install(program, rename, moreCompilerOptions = {}) {
  const folder = tempFolder()
  const links = { 'dpop-guard': '.', '@types': 'node_modules/@types' }
  for (const name of PACKAGES) links[name] = `test/node_modules/${name}`
  for (const [name, target] of Object.entries(links)) {
    const link = join(folder, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(resolve(target), link)
  }
  for (const file of readdirSync(program).filter((name) => name.endsWith('.ts')))
    writeFileSync(join(folder, file), rename(readFileSync(join(program, file), 'utf8')))
  const compilerOptions = {
    strict: true,
    noUncheckedIndexedAccess: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    module: 'nodenext',
    target: 'es2023',
    types: ['node'],
    outDir: 'out',
    ...moreCompilerOptions,
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  return folder
}

function node(cwd, args, env) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, timeout: 150_000 })
  expect(status, `${stdout}${stderr}`).toBe(0)
  return String(stdout)
}

/** Returns the variable that tells a program where Redis is. Without it, the program skips those tests. */
async function startRedis() {
  if (!redis) return {}
  const port = await freePort()
  await startDaemon(redis, ['--port', port, '--bind', '127.0.0.1', '--save', ''], port)
  return { REDIS_PORT: port }
}

/** Adds a test for each program, with its imports under these names. */
export function testPrograms(names) {
  test(`a program written for 0.1.0 compiles and runs with ${names}`, async () => {
    const folder = install('test/released/program', NAMES[names])
    node(folder, [resolve('node_modules/typescript/bin/tsc')])
    const report = node(folder, ['--test-reporter=tap', 'out/main.js'], await startRedis())
    expect(report).toContain(`# pass ${redis ? 31 : 29}\n`)
  })

  test(`a program written for 0.2.0 compiles and runs with ${names}`, () => {
    const folder = install('test/released/program-0.2.0', NAMES[names], DECORATORS)
    node(folder, [resolve('node_modules/typescript/bin/tsc')])
    const report = node(folder, ['--test-reporter=tap', 'out/main.js'], { COMMAND: resolve(COMMANDS[names]) })
    expect(report).toContain('# pass 30\n')
  })

  test(`a program written for 0.3.0 compiles and runs with ${names}`, async () => {
    const folder = install('test/released/program-0.3.0', NAMES[names], DECORATORS)
    node(folder, [resolve('node_modules/typescript/bin/tsc')])
    const env = { ...(await startRedis()), COMMAND: resolve(COMMANDS[names]), FREE_PORT: await freePort() }
    const report = node(folder, ['--test-reporter=tap', 'out/main.js'], env)
    expect(report).toContain(`# pass ${redis ? 33 : 19}\n`)
  })

  test(`a program written for 0.4.0 compiles and runs with ${names}`, async () => {
    const compilerOptions = { ...DECORATORS, exactOptionalPropertyTypes: true }
    const folder = install('test/released/program-0.4.0', NAMES[names], compilerOptions)
    node(folder, [resolve('node_modules/typescript/bin/tsc')])
    const env = { ...(await startRedis()), COMMAND: resolve(COMMANDS[names]) }
    const report = node(folder, ['--test-reporter=tap', 'out/main.js'], env)
    expect(report).toContain(`# pass ${redis ? 36 : 28}\n`)
  })
}
