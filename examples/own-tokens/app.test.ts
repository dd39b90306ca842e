// Run this with `node --import tsx --test app.test.ts`. It logs in as a real client does, so the app's own
// `verifyToken` runs. The options of `createTestIssuer` would switch that off.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createTestClient } from 'dpop-guard/testing'
import request from 'supertest'
import { createApp } from './app.ts'

const publicUrl = 'https://api.test'
const USER_IDS = new Map<unknown, number>([
  ['ada', 7],
  ['grace', 8],
])
const app = createApp({
  publicUrl,
  secret: 'a secret that only this test may use',
  checkPassword: async (name, password) => (password === 'right' ? USER_IDS.get(name) : undefined),
})

type Client = Pick<ReturnType<typeof createTestClient>, 'send'>

// `send` retries once if the app has nonces on.
const getMe = (client: Client) => client.send('GET', '/me', (headers) => request(app).get('/me').set(headers))
const post = (client: Client, path: string, body = {}) =>
  client.send('POST', path, (headers) => request(app).post(path).set(headers).send(body))

async function logIn(name = 'ada') {
  const key = createTestClient({ publicUrl })
  const { body } = await post(key, '/login', { name, password: 'right' })
  return { key, user: key.withToken(body.accessToken), refreshToken: body.refreshToken }
}

test('a login needs the password and a proof', async () => {
  const wrong = await post(createTestClient({ publicUrl }), '/login', { name: 'ada', password: 'wrong' })
  assert.equal(wrong.body.error, 'invalid_grant')
  const unsigned = await request(app).post('/login').send({ name: 'ada', password: 'right' })
  assert.equal(unsigned.body.error, 'invalid_dpop_proof')
})

test('an access token works only with its key', async () => {
  const { user } = await logIn()
  assert.deepEqual((await getMe(user)).body, { user: '7' })
  await request(app).get('/me').set(user.stolen('GET', '/me')).expect(401)
  await request(app).get('/me').set(user.stolenAsBearer()).expect(401)
})

// Copy this test above all. `dpop-guard check` never calls your refresh route, so it cannot see a missing `dpopJkt`.
test('a refresh token is useless without its key', async () => {
  const { key, refreshToken } = await logIn()
  const thief = createTestClient({ publicUrl })
  assert.equal((await post(thief, '/refresh', { refreshToken })).status, 400)
  await request(app).post('/refresh').send({ refreshToken }).expect(400)
  assert.equal((await post(key, '/refresh', { refreshToken })).status, 200)
})

test('a refresh gives a bound token', async () => {
  const { key, refreshToken } = await logIn()
  const user = key.withToken((await post(key, '/refresh', { refreshToken })).body.accessToken)
  assert.equal((await getMe(user)).status, 200)
  await request(app).get('/me').set(user.stolenAsBearer()).expect(401)
})

test('neither kind of token passes for the other', async () => {
  const { key, user, refreshToken } = await logIn()
  assert.equal((await getMe(key.withToken(refreshToken))).status, 401)
  assert.equal((await post(key, '/refresh', { refreshToken: user.token })).status, 400)
})

test("a logout ends both tokens, and not the user's other login", async () => {
  const [{ key, user, refreshToken }, other] = [await logIn(), await logIn()]
  assert.equal((await post(user, '/logout')).status, 204)
  assert.equal((await getMe(user)).status, 401)
  assert.equal((await post(key, '/refresh', { refreshToken })).status, 400)
  assert.equal((await getMe(other.user)).status, 200)
})

test('logging out everywhere ends all the tokens of that user, and of no other', async () => {
  const [laptop, phone, other] = [await logIn('grace'), await logIn('grace'), await logIn('ada')]
  assert.equal((await post(laptop.user, '/logout-everywhere')).status, 204)
  assert.equal((await getMe(phone.user)).status, 401)
  assert.equal((await post(phone.key, '/refresh', { refreshToken: phone.refreshToken })).status, 400)
  assert.equal((await getMe(other.user)).status, 200)
})
