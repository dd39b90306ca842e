import { expect, test } from 'vitest'
import { verifyOnce } from '../../support/verify.ts'

test.for([
  [{ scope: ['admin'] }, 'requires.scope'],
  [{ scopes: undefined }, 'requires.scopes'],
  [{ scopes: [] }, 'requires.scopes'],
  [{ anyScope: [] }, 'requires.anyScope'],
  [{ acr: [] }, 'requires.acr'],
  [{ check: true }, 'requires.check'],
  [{ bound: 'yes' }, 'requires.bound'],
  [{ maxAge: -1 }, 'requires.maxAge'],
  [{ maxAge: 1.5 }, 'requires.maxAge'],
  [{ maxAge: '60' }, 'requires.maxAge'],
  [{ claims: 'admin' }, 'requires.claims'],
  [{ claims: {} }, 'requires.claims'],
  [{ claims: { roles: [] } }, 'requires.claims.roles'],
  [{ claims: { roles: ['admin', undefined] } }, 'requires.claims.roles'],
])('%j throws, as it could leave the route open', async ([requires, name]) => {
  await expect(verifyOnce({ requires })).rejects.toThrow(`"${name}"`)
})
