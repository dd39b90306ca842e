import { memoryRevocationList } from '@dpop-guard/verifier'
import { expect, test } from 'vitest'
import { ISSUER } from '../../support/signing.ts'
import { watchWarnings } from '../../support/warnings.ts'

test("isRevoked warns once if it is given a token's sub in place of subject", () => {
  const warn = watchWarnings()
  const list = memoryRevocationList()
  list.isRevoked({ issuer: ISSUER, sub: 'a', subject: 'a' })
  list.isRevoked({ issuer: ISSUER, tokenId: 'a' })
  expect(warn).not.toHaveBeenCalled()
  list.isRevoked({ issuer: ISSUER, sub: 'a' })
  list.isRevoked({ issuer: ISSUER, sub: 'b' })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Pass { issuer, subject')]])
})
