import { Controller } from '@nestjs/common'
import { initContract } from '@ts-rest/core'
import { TsRestHandler, tsRestHandler } from '@ts-rest/nest'
import { Requires } from 'dpop-guard/nest'
import { PLATFORMS, report, serve } from './serve.ts'

const contract = (path) => initContract().router({ list: { method: 'GET', path, responses: {} } })
const implement = (routes) => tsRestHandler(routes, { list: async () => ({ status: 200, body: ['secret'] }) })
const orders = contract('/orders')
const audit = contract('/audit')

@Controller()
class Below {
  @TsRestHandler(orders) @Requires({ scopes: ['read'] }) orders() {
    return implement(orders)
  }
  @TsRestHandler(audit) @Requires({ scopes: ['admin'] }) audit() {
    return implement(audit)
  }
}

// ts-rest has made its routes by the time that this requirement is added, so they would not have it.
@Controller()
class Above {
  @Requires({ scopes: ['admin'] }) @TsRestHandler(orders) @Requires({}) orders() {
    return implement(orders)
  }
}

report(async () => {
  const findings = {}
  for (const [name, adapter] of Object.entries(PLATFORMS)) {
    const { honest, anonymous } = await serve(adapter(), { controllers: [Below] })
    findings[name] = {
      below: [await honest('/orders'), await honest('/audit'), await anonymous('/orders')],
      above: await serve(adapter(), { controllers: [Above] }).then(() => 'started', String),
    }
  }
  return findings
})
