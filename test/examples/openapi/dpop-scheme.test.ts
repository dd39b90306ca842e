import { Validator } from '@seriousme/openapi-schema-validator'
import { expect, test } from 'vitest'
import { importExample } from '../../support/examples.ts'

test('the OpenAPI document is valid, and requires both of its schemes at once', async () => {
  const { document } = await importExample('openapi/dpop-scheme.ts')
  expect(await new Validator().validate(document)).toEqual({ valid: true })
  const { securitySchemes } = document.components
  expect(document.paths['/orders'].get.security.map(Object.keys)).toEqual([Object.keys(securitySchemes)])
  delete securitySchemes.token.scheme
  expect((await new Validator().validate(document)).valid).toBe(false)
})
