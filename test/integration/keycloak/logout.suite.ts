import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { decodeJwt } from 'jose'
import { expect, test } from 'vitest'
import { listen } from '../../support/http.ts'
import { connect } from './support/client.ts'
import { useRealm } from './support/realm.ts'

const realm = useRealm()

test('signing out sends a logout token for the session, and does not by itself end an access token', async () => {
  const logoutTokens = []
  const receiver = createServer(async (req, res) => {
    logoutTokens.push(new URLSearchParams(await text(req)).get('logout_token'))
    res.end()
  })
  await realm.sendLogoutsTo(await listen(receiver))
  const web = await connect(realm, 'shop-web')
  const { access_token } = await web.signIn()
  const { sub, sid } = decodeJwt(access_token)

  await realm.signUserOut()
  await expect.poll(() => logoutTokens, { timeout: 60_000 }).toHaveLength(1)
  expect(decodeJwt(logoutTokens[0])).toMatchObject({ aud: 'shop-web', sub, sid })
  expect(await web.call(await realm.serveApi(), access_token)).toMatchObject({ subject: sub })
  expect(await web.call(await realm.serveApi({ audience: 'shop-web' }), logoutTokens[0])).toBe(
    'token_wrong_kind',
  )
})
