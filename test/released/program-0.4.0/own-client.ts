import { deepEqual, equal } from 'node:assert/strict'
import { createTestClient } from 'dpop-guard/testing'
import { API, type Fields, summary, verifyToken } from './world.js'

type Call = (method: string, path: string, headers: Fields) => Promise<Response>

export const overHttp =
  (origin: string): Call =>
  (method, path, headers) =>
    fetch(origin + path, { method, headers })

/** Logs in at POST /login, which answers with a token, and calls GET /me, which answers with the subject. */
export async function logInAndCall(call: Call): Promise<void> {
  const key = createTestClient({ publicUrl: API })
  const answer = await key.send('POST', '/login', (headers) => call('POST', '/login', headers))
  equal(answer.status, 200)
  const token = await answer.text()
  deepEqual(verifyToken(token)?.cnf, { jkt: key.jkt })

  const user = key.withToken(token)
  const me = (headers: Fields): Promise<Response> => call('GET', '/me', headers)
  equal(await summary(user.send('GET', '/me', me)), '200 user-7')
  equal((await user.replayed('GET', '/me', me)).status, 401)
  equal((await me(user.stolen('GET', '/me'))).status, 401)
  equal((await me(user.stolenAsBearer())).status, 401)

  equal((await call('POST', '/login', {})).status, 400)
  equal((await call('POST', '/login', key.headers('POST', '/elsewhere'))).status, 400)
}
