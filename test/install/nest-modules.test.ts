// Packages that serve requests in a NestJS application, several of which do not yet support the newest Nest.
import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { project, TARBALL } from './consumer.ts'

const FOLDER = 'test/install/nest-modules'
const FILES = Object.fromEntries(readdirSync(FOLDER).map((name) => [name, readFileSync(`${FOLDER}/${name}`)]))

const TRPC = 'nestjs-trpc@2 @trpc/server@11 zod@3'
const APOLLO =
  '@nestjs/graphql@13 @nestjs/apollo@13 @apollo/server@5 @apollo/subgraph@2 @as-integrations/fastify@3 @as-integrations/express5@1 graphql@16'
const YOGA = '@graphql-yoga/nestjs@3 graphql-yoga@5 @graphql-yoga/plugin-response-cache@3'
const MERCURIUS = '@nestjs/mercurius@13 mercurius@16 @mercuriusjs/federation@5'
const TS_REST = '@ts-rest/nest@3 @ts-rest/core@3 zod@3'
const MESSAGING = 'nestjs-telegraf@2 telegraf@4 @golevelup/nestjs-rabbitmq@9'

/** Packages that Nest loads only if they are needed. */
const OPTIONAL =
  '@apollo/gateway @nestjs/microservices @nestjs/websockets @fastify/static @fastify/view class-validator class-transformer ts-morph fsevents'
const MINIFY = `--minify ${OPTIONAL.replace(/\S+/g, '--external:$&')}`

/** Gives a function that builds and runs one program of the folder, and returns its findings. */
async function install(major, packages) {
  const run = project(FILES)
  const nest = 'common core platform-express platform-fastify'.replace(/\S+/g, `@nestjs/$&@${major}`)
  await run(
    `npm install --legacy-peer-deps --ignore-scripts ${TARBALL} ${nest} ${packages} reflect-metadata rxjs esbuild`,
  )
  return async (program, flags = '--packages=external') => {
    await run(`node_modules/.bin/esbuild ${program}.ts --bundle --platform=node ${flags} --outfile=main.cjs`)
    return JSON.parse((await run('node main.cjs')).match(/^FINDINGS (.*)/m)[1])
  }
}

/** The answers to an honest client, a stolen token and an anonymous caller: without the middleware, then with it. */
const OPEN_THEN_PROTECTED = ['200 secret, 200 secret, 200 secret', '200 secret, 401, 401']
const onBoth = (findings) => ({ Express: findings, Fastify: findings })

test.for([10, 11])('on NestJS %i, the middleware protects tRPC however the path is spelt', async (major) => {
  const findingsOf = await install(major, TRPC)
  expect(await findingsOf('trpc')).toEqual(
    onBoth({ procedure: OPEN_THEN_PROTECTED, authorize: '200 secret', openSpellings: [] }),
  )
})

test('the middleware protects GraphQL answers that no guard sees, and a minified bundle is validated', async () => {
  const findingsOf = await install(11, `${APOLLO} ${YOGA} ${MERCURIUS}`)
  expect(await findingsOf('graphql')).toEqual({
    "Yoga's cache on Express": OPEN_THEN_PROTECTED,
    "Yoga's cache on Fastify": OPEN_THEN_PROTECTED,
    'a map of references on Express': OPEN_THEN_PROTECTED,
    'a map of references on Fastify': OPEN_THEN_PROTECTED,
    "Mercurius's loaders": OPEN_THEN_PROTECTED,
  })
  expect(await findingsOf('minified', MINIFY)).toEqual({
    driverName: expect.not.stringContaining('Driver'),
    subgraph: expect.stringContaining('.posts" would be left open'),
    guardedSubgraph: '401',
    gateway: expect.stringContaining('is a gateway'),
    model: expect.stringContaining('.salary" is no route'),
  })
})

test('ts-rest takes a @Requires below its decorator, and Telegraf and RabbitMQ handlers need @Public', async () => {
  const findingsOf = await install(11, `${TS_REST} ${MESSAGING}`)
  expect(await findingsOf('ts-rest')).toEqual(
    onBoth({ below: ['200 secret', '403', '401'], above: expect.stringContaining('put it below') }),
  )
  expect(await findingsOf('telegraf')).toEqual(['public'])
  expect(await findingsOf('rabbitmq')).toEqual({
    ran: ['public'],
    outcomes: { closed: 'requeued', public: 'acknowledged' },
  })
})
