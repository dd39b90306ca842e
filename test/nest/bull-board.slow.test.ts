// bull-board mounts its own router or Fastify plugin in a Nest application, so no guard runs for it.
import { BullMQAdapter } from '@bull-board/api/bullMQAdapter'
import { ExpressAdapter } from '@bull-board/express'
import { FastifyAdapter } from '@bull-board/fastify'
import { BullBoardModule } from '@bull-board/nestjs'
import { DpopService } from '@dpop-guard/nest'
import { BullModule } from '@nestjs/bullmq'
import { describe, expect, test } from 'vitest'
import { host, startPrimary } from '../support/redis.ts'
import { guarded, PLATFORMS, start } from './app.ts'

const QUEUES = '/api/queues/api/queues'

describe.each(PLATFORMS)('on $name', (platform) => {
  async function serve(options, mount) {
    const adapter = platform.name === 'Express' ? ExpressAdapter : FastifyAdapter
    const imports = [
      guarded(options),
      BullModule.forRoot({ connection: { host, port: await startPrimary() } }),
      BullModule.registerQueue({ name: 'invoices' }),
      BullBoardModule.forRoot({ route: '/queues', adapter }),
      BullBoardModule.forFeature({ name: 'invoices', adapter: BullMQAdapter }),
    ]
    return start(platform, { imports }, (app) => {
      app.setGlobalPrefix('api')
      if (mount) app.use('/api/queues', app.get(DpopService).middleware)
    })
  }

  test('the board stays public until the middleware is mounted', async () => {
    const app = await serve({}, false)
    expect((await app.get(QUEUES)).body.queues).toMatchObject([{ name: 'invoices' }])
  })

  test.for(['respond', 'forward'])(
    'with %s, the middleware protects its page and its API',
    async (errors) => {
      const app = await serve({ errors, nonce: true }, true)
      for (const path of ['/api/queues', '/api/queues/', QUEUES])
        expect((await app.get(path)).status).toBe(401)
      const challenged = await app.get(QUEUES, 'read')
      expect(challenged.status).toBe(401)
      const { body } = await app.get(QUEUES, 'read', { nonce: challenged.headers['dpop-nonce'] })
      expect(body.queues).toMatchObject([{ name: 'invoices' }])
    },
  )
})
