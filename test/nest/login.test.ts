// The recipe for login and refresh in docs/nest.md.
import { createTestClient } from '@dpop-guard/testing'
import { HttpException } from '@nestjs/common'
import { transformSync } from 'esbuild'
import { describe, expect, test, vi } from 'vitest'
import { runModule, sampleOf } from '../support/samples.ts'
import { SECRET } from '../support/signing.ts'
import { PLATFORMS, start } from './app.ts'

const LOGIN = { password: 'right' }
/** A guarded route, and a login whose proof is checked in a guard. */
const MORE_ROUTES = `
  import { Get, UseGuards } from '@nestjs/common'
  import { Caller } from 'dpop-guard/nest'

  const checkPassword = async (body) => (body?.password === 'right' ? { id: 7 } : undefined)

  class ProofGuard {
    constructor(@Inject(Proofs) private readonly proofs) {}
    async canActivate(context) {
      const http = context.switchToHttp()
      http.getRequest().cnf = await this.proofs.verify(http.getRequest(), http.getResponse())
      return true
    }
  }

  @Controller()
  @UseFilters(ProofFilter)
  class MoreController {
    @Get('me')
    me(@Caller() { subject }) { return { subject } }

    @Post('guarded-login')
    @Public()
    @UseGuards(ProofGuard)
    login(@Req() { cnf }) { return { cnf } }
  }
  export const more = { controllers: [MoreController], providers: [Proofs] }`

/** As many applications have it: it keeps only an HttpException's status, and writes its own body. */
const catchAll = {
  catch(exception, host) {
    const statusCode = exception instanceof HttpException ? exception.getStatus() : 500
    host.switchToHttp().getResponse().status(statusCode).send({ statusCode, mine: true })
  },
}

const post = (call, url, body = {}) =>
  call(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) })

describe.for(PLATFORMS)('on $name, with nonces and a catch-all filter', (platform) => {
  async function startRecipe(secret = SECRET) {
    vi.stubEnv('JWT_SECRET', secret)
    vi.stubEnv('DPOP_NONCE_SECRET', `nonces ${SECRET}`)
    const source =
      sampleOf('docs/nest.md', 'Log in and refresh').replace(/^declare function.*/m, '') + MORE_ROUTES
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } }
    const { code } = transformSync(source, { loader: 'ts', tsconfigRaw })
    const { AppModule, more } = await runModule(code.replaceAll('"dpop-guard/nest"', "'dpop-guard/nest'"))
    const { url } = await start(platform, { imports: [AppModule], ...more }, (app) =>
      app.useGlobalFilters(catchAll),
    )
    return { url, client: createTestClient({ publicUrl: url }) }
  }

  test.for(['login', 'guarded-login'])('/%s asks for a nonce, and passes with it', async (route) => {
    const { url, client } = await startRecipe()
    const first = await fetch(`${url}/${route}`, {
      method: 'POST',
      headers: client.headers('POST', `/${route}`),
    })
    expect([first.status, (await first.json()).error]).toEqual([400, 'use_dpop_nonce'])
    expect(first.headers.get('dpop-nonce')).toMatch(/^1\./)
    expect((await post(client.fetch, `${url}/${route}`, LOGIN)).status).toBe(201)
    expect((await post(fetch, `${url}/${route}`, LOGIN)).status).toBe(400)
  })

  test('both tokens work only with their key, and only as what they are', async () => {
    const { url, client } = await startRecipe()
    const { accessToken, refreshToken } = await (await post(client.fetch, `${url}/login`, LOGIN)).json()
    const refresh = (call, token = refreshToken) => post(call, `${url}/refresh`, { refreshToken: token })
    expect((await refresh(createTestClient({ publicUrl: url }).fetch)).status).toBe(400)
    expect((await refresh(fetch)).status).toBe(400)
    for (const wrong of [accessToken, 'junk', null])
      expect((await refresh(client.fetch, wrong)).status).toBe(401)
    expect((await client.withToken(refreshToken).fetch(`${url}/me`)).status).toBe(401)

    for (const token of [accessToken, (await (await refresh(client.fetch)).json()).accessToken]) {
      const user = client.withToken(token)
      expect(await (await user.fetch(`${url}/me`)).json()).toEqual({ subject: '7' })
      expect((await fetch(`${url}/me`, { headers: user.stolen('GET', '/me') })).status).toBe(401)
    }
  })

  test('no cache may keep a response that holds tokens', async () => {
    const { url, client } = await startRecipe()
    const login = await post(client.fetch, `${url}/login`, LOGIN)
    const { refreshToken } = await login.json()
    const refresh = await post(client.fetch, `${url}/refresh`, { refreshToken })
    for (const { status, headers } of [login, refresh])
      expect([status, headers.get('cache-control')]).toEqual([201, 'no-store'])
  })

  test("a wrong password still reaches the application's filter", async () => {
    const { url, client } = await startRecipe()
    expect(await (await post(client.fetch, `${url}/login`)).json()).toEqual({ statusCode: 401, mine: true })
  })

  test('it does not start with an empty secret', async () => {
    await expect(startRecipe('')).rejects.toThrow('JWT_SECRET')
  })
})
