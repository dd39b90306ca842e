import { authorize } from 'dpop-guard/nest'
import { Ctx, Query, Router, TRPCModule } from 'nestjs-trpc'
import { compare, PLATFORMS, report, serve } from './serve.ts'

class Context {
  create({ req }) {
    return { caller: req.dpop }
  }
}

@Router({ alias: 'orders' })
class Orders {
  @Query() list() {
    return 'secret'
  }
  @Query() async audit(@Ctx() { caller }) {
    await authorize(caller, { scopes: ['read'] })
    return 'secret'
  }
}

const root = () => ({ imports: [TRPCModule.forRoot({ context: Context })], providers: [Orders, Context] })
const LENIENT = { caseSensitive: false, ignoreTrailingSlash: true, ignoreDuplicateSlashes: true }
const SPELLINGS = ['/TRPC/', '/%74rpc/', '//trpc/', '/trpc//', '/trpc;a/', '/a/../trpc/']

report(async () => {
  const findings = {}
  for (const [name, adapter] of Object.entries(PLATFORMS)) {
    const openSpellings = []
    for (const options of [undefined, LENIENT]) {
      const { anonymous, url } = await serve(adapter(options), root(), '/trpc')
      for (const spelling of [...SPELLINGS, `${url}/trpc/`]) {
        if ((await anonymous(`${spelling}orders.list`)).includes('secret')) openSpellings.push(spelling)
      }
    }
    findings[name] = {
      procedure: await compare(adapter, root, '/trpc', '/trpc/orders.list'),
      authorize: await (await serve(adapter(), root(), '/trpc')).honest('/trpc/orders.audit'),
      openSpellings,
    }
  }
  return findings
})
