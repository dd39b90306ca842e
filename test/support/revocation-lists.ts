// What the memory list and the Redis list must do alike.
import { createVerifier } from '@dpop-guard/verifier'
import { expect, test } from 'vitest'
import { now, stopClock } from './clock.ts'
import { API, clientKey, credentials, ISSUER, verdict } from './signing.ts'

export function testReadsTokensAsTheGuard(makeList) {
  test('isRevoked gives the same answer as the guard, for claims as they were signed', async () => {
    stopClock()
    const list = await makeList()
    const objectId = { toJSON: () => '65f0c0ffee' }
    const cases = [
      [{ subject: '7' }, { sub: 7 }, true],
      [{ subject: 8 }, { sub: '8' }, true],
      [{ subject: 0 }, { sub: 0 }, true],
      [{ subject: '9' }, { sub: 90 }, false],
      [{ subject: '65f0c0ffee' }, { sub: objectId }, true],
      [{ clientId: '7' }, { client_id: 7 }, true],
      [{ sessionId: '7' }, { sub: null, sid: 7 }, true],
      [{ tokenId: '7' }, { sub: '', jti: 7 }, true],
      [{ subject: 'fraction' }, { sub: 'fraction', iat: now() + 0.9 }, true],
      [{ subject: 'text' }, { sub: 'text', iat: String(now() + 1) }, true],
      [{ subject: 'later' }, { sub: 'later', iat: now() + 1 }, false],
      [{ issuer: `${ISSUER}/`, subject: 'a' }, { iss: `${ISSUER}/`, sub: 'a' }, true],
      [{ subject: 'b' }, { iss: `${ISSUER}/`, sub: 'b' }, true],
      [{ issuer: `${ISSUER}//`, subject: 'c' }, { iss: `${ISSUER}//`, sub: 'c' }, true],
      [{ subject: 'd' }, { iss: `${ISSUER}/other/`, sub: 'd' }, false],
    ]
    for (const [target, given, isRevoked] of cases) {
      await list.revoke({ issuer: ISSUER, ...target })
      const claims = { iss: ISSUER, iat: now(), exp: now() + 60, cnf: { jkt: clientKey.jkt }, ...given }
      const guard = createVerifier({ publicUrl: API, revocations: list, verifyToken: () => claims })
      const { iss: issuer, sub: subject, client_id: clientId, sid: sessionId, jti: tokenId, iat } = claims
      const answers = [
        await list.isRevoked({ issuer, subject, clientId, sessionId, tokenId, issuedAt: iat }),
        await verdict(guard, credentials('opaque')),
      ]
      expect(answers, JSON.stringify(given)).toEqual([isRevoked, isRevoked ? 'token_revoked' : 'ok'])
    }
  })

  test('isRevoked throws for a token that the guard would refuse to look up', async () => {
    const list = await makeList()
    for (const [token, name] of [
      [{ iss: ISSUER, sub: 'a' }, 'token.issuer'],
      [{ issuer: ISSUER, subject: { id: 7 } }, 'token.subject'],
      [{ issuer: ISSUER, subject: 2 ** 53 }, 'token.subject'],
      [{ issuer: ISSUER, clientId: Number.NaN }, 'token.clientId'],
    ]) {
      await expect(async () => list.isRevoked(token)).rejects.toThrow(name)
    }
  })
}
