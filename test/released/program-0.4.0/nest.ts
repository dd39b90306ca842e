import { test } from 'node:test'
import { Controller, Get, HttpCode, HttpException, Module, Post, Req } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { type Auth, Caller, DpopModule, DpopService, Public } from 'dpop-guard/nest'
import { logInAndCall, overHttp } from './own-client.js'
import { ownTokens, signToken } from './world.js'

@Controller()
class AccountController {
  constructor(private readonly dpop: DpopService) {}

  @Public()
  @Post('login')
  @HttpCode(200)
  async login(@Req() request: object): Promise<string> {
    const proof = await this.dpop.verifyProof(request, { required: true })
    if (!proof.ok) throw new HttpException(proof.error.body, proof.error.status)
    return signToken({ cnf: proof.cnf })
  }

  @Get('me')
  me(@Caller() caller: Auth): string | undefined {
    return caller.subject
  }
}

@Module({ imports: [DpopModule.forRoot(ownTokens)], controllers: [AccountController] })
class AppModule {}

// Naming the class as a value keeps a linter from making its import a type, which Nest could not inject.
export const injected = [DpopService]

for (const Platform of [ExpressAdapter, FastifyAdapter]) {
  test(`a login in NestJS, with ${Platform.name}`, async (t) => {
    const app = await NestFactory.create(AppModule, new Platform(), { logger: false })
    t.after(() => app.close())
    await app.listen(0, '127.0.0.1')
    await logInAndCall(overHttp(await app.getUrl()))
  })
}
