import { Caller, Public, Requires } from '@dpop-guard/nest'
import { Controller, Get, Injectable, Scope, UseGuards } from '@nestjs/common'
import { describe, expect, test } from 'vitest'
import { stopClock } from '../support/clock.ts'
import { guarded, PLATFORMS, start } from './app.ts'

const needs = (scope) => Requires({ scopes: [scope] })
const replacing = (_target, _key, descriptor) => ({ ...descriptor, value: () => 'replaced' })

@Controller('plain')
class Plain {
  @Get() bare() {}
  @Get('caller') caller(@Caller() auth) {
    return { subject: auth?.subject }
  }
  @Get('public') @Public() open(@Caller() auth) {
    return { subject: auth?.subject }
  }
  @Get('any') @Requires({}) any() {}
  @Get('replaced') @replacing @needs('a') replaced() {}
  @Get('own/:id') @Requires({ check: (auth, request) => request.params.id === auth.subject }) own() {}
}

@Controller('both')
@needs('a')
class Both {
  @Get() @needs('b') @needs('c') stacked() {}
  @Get('public') @Public() open() {}
  @Get('torn') @Public() @needs('b') torn() {}
  @Get('overridden') @needs('b') overridden() {}
}

@Controller({ path: 'child', scope: Scope.REQUEST })
@needs('d')
class Child extends Both {
  @Get('overridden') overridden() {}
}

@Controller('open')
@Public()
class Open {
  @Get() open() {}
  @Get('closed') @needs('a') closed() {}
}

@Controller('closed-child')
@needs('a')
class ClosedChild extends Open {}

@Controller('open-child')
class OpenChild extends Open {
  @Get('new') added() {}
}

@Controller('heir')
class Heir extends Both {}

const controllers = [Plain, Both, Child, Open, ClosedChild, OpenChild, Heir]

test('@Caller takes no argument, and @Requires goes on no property, accessor or static method', () => {
  expect(() => Caller('subject')).toThrow('takes no argument')
  for (const declare of [
    () => {
      class Model {
        @needs('a') secret
      }
      return Model
    },
    () => {
      class Model {
        @needs('a') get secret() {
          return 1
        }
      }
      return Model
    },
    () => {
      class Model {
        id
        @needs('a') static secret() {}
      }
      return Model
    },
  ])
    expect(declare).toThrow('"secret" is a property, an accessor or static')
})

test('@Requires on what is no handler stops the start', async () => {
  @Injectable()
  class Service {
    @needs('a') wipe() {}
  }
  @Injectable()
  @needs('a')
  class Whole {
    canActivate() {}
  }
  @Controller()
  class Helped extends Service {
    @Get() list() {}
  }
  @Controller()
  @UseGuards(Whole)
  class Watched {}
  for (const [name, root] of [
    ['Service.wipe', { providers: [Service] }],
    ['Service.wipe', { providers: [{ provide: 'made', useFactory: () => new Service() }] }],
    ['Whole', { providers: [Whole] }],
    ['Whole', { controllers: [Watched] }],
    ['Helped.wipe', { controllers: [Helped] }],
  ])
    await expect(start(PLATFORMS[0], { imports: [guarded()], ...root })).rejects.toThrow(
      `"${name}" is no route`,
    )
})

test('so does one on a helper, even if a handler has the same decorator', async () => {
  const admin = needs('admin')
  @Controller()
  class Shared {
    @Get() @admin list() {}
    @admin helper() {}
  }
  await expect(start(PLATFORMS[0], { imports: [guarded()], controllers: [Shared] })).rejects.toThrow(
    '"Shared.helper" is no route',
  )
})

test('an abstract base, a dropped route and an empty controller do not', async () => {
  @needs('a')
  abstract class Base {
    @needs('b') list() {}
    @Get('dropped') @needs('b') dropped() {}
  }
  @Controller()
  class Concrete extends Base {
    @Get() list() {}
    dropped() {}
  }
  @Controller()
  @needs('a')
  class Empty {}
  const app = await start(PLATFORMS[0], { imports: [guarded()], controllers: [Concrete, Empty] })
  expect(await app.statuses('/', 'a', 'b', 'a b')).toEqual([403, 403, 200])
})

test('a misspelt requirement throws where the class is declared', () => {
  expect(() => Requires({ scope: ['a'] })).toThrow('Did you mean "requires.scopes"')
})

describe.each(PLATFORMS)('on $name', (platform) => {
  const serve = (options) => start(platform, { imports: [guarded(options)], controllers })

  test('every route is guarded, and a public one reads no credentials', async () => {
    const app = await serve()
    expect(await app.statuses('/plain', undefined, 'x')).toEqual([401, 200])
    expect((await app.get('/plain/caller', 'x')).body).toEqual({ subject: 'user-1' })
    for (const path of ['/plain/public', '/both/public', '/open'])
      expect((await app.send({ path, headers: { authorization: 'DPoP junk' } })).status).toBe(200)
    expect((await app.get('/plain/public', 'x')).body).toEqual({})
  })

  test('requirements on the controller and the method all hold, stacked or inherited', async () => {
    const app = await serve()
    expect(await app.statuses('/both', 'a b', 'a c', 'b c', 'a b c')).toEqual([403, 403, 403, 200])
    expect(await app.statuses('/child', 'a b c', 'b c d', 'a c d', 'a b c d')).toEqual([403, 403, 403, 200])
    expect(await app.statuses('/child/overridden', 'a d', 'a b d')).toEqual([403, 200])
    expect(await app.statuses('/plain/replaced', 'x', 'a')).toEqual([403, 200])
    expect(app.logged).toEqual([])
  })

  test('@Public never lifts a requirement that is as near or nearer', async () => {
    const app = await serve()
    expect(await app.statuses('/open/closed', undefined, 'x', 'a')).toEqual([401, 403, 200])
    expect(await app.statuses('/both/torn', undefined, 'b', 'a b')).toEqual([401, 403, 200])
    expect(await app.statuses('/closed-child', undefined, 'x', 'a')).toEqual([401, 403, 200])
  })

  test("an inherited @Public opens no new route, and lifts no subclass's requirement", async () => {
    const app = await serve()
    expect(await app.statuses('/open-child/new', undefined, 'x')).toEqual([401, 200])
    expect(await app.statuses('/child/public', undefined, 'a', 'a d')).toEqual([401, 403, 200])
    for (const path of ['/open-child', '/heir/public']) expect((await app.get(path)).status).toBe(200)
  })

  test("check gets the platform's request, with the route's parameters", async () => {
    const app = await serve()
    expect((await app.get('/plain/own/user-1', 'x')).status).toBe(200)
    expect((await app.get('/plain/own/user-2', 'x')).status).toBe(403)
  })

  test('with optional, only requirements need credentials, and bad ones are still refused', async () => {
    const app = await serve({ optional: true })
    expect(await app.get('/plain/caller')).toMatchObject({ status: 200, text: '{}' })
    expect(await app.statuses('/plain/any', undefined, 'x')).toEqual([401, 200])
    expect((await app.get('/plain', 'x', { htm: 'PUT' })).status).toBe(401)
  })

  test('a caller that other middleware makes up is not believed', async () => {
    const forge = (req, _res, next) => {
      req.dpop = { subject: 'forged', scopes: ['a'] }
      next()
    }
    const root = { imports: [guarded({ optional: true })], controllers }
    const app = await start(platform, root, (app) => app.use(forge))
    expect((await app.get('/plain/caller')).body).toEqual({})
    expect((await app.get('/open/closed')).status).toBe(401)
  })

  test('with no module, @Requires and @Caller close their routes, and the log has the fix', async () => {
    // A line is not repeated within 30 seconds.
    stopClock().advance(3600 * PLATFORMS.indexOf(platform))
    const app = await start(platform, { controllers })
    for (const path of ['/both', '/open/closed', '/plain/caller'])
      expect(await app.statuses(path, undefined, 'a b c')).toEqual([503, 503])
    expect((await app.get('/plain/public')).status).toBe(200)
    expect(app.logged).toEqual([expect.stringContaining('import DpopModule.forRoot()')])
  })
})
