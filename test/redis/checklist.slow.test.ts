// The production checklist's three files, put together as a user would.
import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { freePort } from '../support/daemons.ts'
import { startIssuer } from '../support/issuer.ts'
import { cli, closeLater, host, program, startPrimary } from '../support/redis.ts'
import { runModule, sampleOf } from '../support/samples.ts'
import { API, credentials } from '../support/signing.ts'

const PAGE = 'docs/deployment.md'

function appSampleOf(framework) {
  const [, code] = readFileSync(PAGE, 'utf8')
    .split(`# ${framework}\n`)[1]
    .match(/```js\n(.*?)```/s)
  return code.replaceAll(/^import .* from '\.\/.*\n/gm, '')
}

test.skipIf(!program).for(['Express', 'Koa', 'Fastify'])(
  'the %s app accepts a proof once, records it in Redis, and leaves its health check open',
  async (framework) => {
    const [issuer, redisPort, port] = await Promise.all([startIssuer(), startPrimary(), freePort()])
    vi.stubEnv('REDIS_URL', `redis://${host}:${redisPort}`)
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const code = [sampleOf(PAGE, 'The options'), sampleOf(PAGE, 'One address'), appSampleOf(framework)]
      .join('\n')
      .replaceAll(/^import type .*\n/gm, '')
      .replace('https://login.example.com', issuer.url)
      .replaceAll('https://api.example.com', API)
      .replace('app.listen(3000)', `export const server = app.listen(${port}, '${host}')`)
      .replace(
        /await app\.listen\(\{.*/,
        `export const server = app\nawait app.listen({ port: ${port}, host: '${host}' })`,
      )
    const { redis, server } = await runModule(code)
    closeLater(redis)
    onTestFinished(() => void server.close())

    const statusOf = async (path, headers) =>
      (await fetch(`http://${host}:${port}${path}`, { headers })).status
    await vi.waitFor(async () => expect(await statusOf('/health')).toBe(200))
    cli(redisPort, 'flushall')
    const headers = credentials(issuer.token())
    expect([await statusOf('/orders', headers), await statusOf('/orders', headers)]).toEqual([200, 401])
    expect(cli(redisPort, 'dbsize')).toBe('1')
    expect(warn).toHaveBeenLastCalledWith(expect.stringContaining('proof_replayed'))
  },
)
