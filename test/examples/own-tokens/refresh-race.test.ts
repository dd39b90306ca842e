import { createTestClient } from '@dpop-guard/testing'
import { memoryRevocationList } from '@dpop-guard/verifier'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createApp } from '../../../examples/own-tokens/app.ts'
import { json, LOGIN, serve, settings } from './support.ts'

test('a refresh that is under way during "log out everywhere" gives no working token', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  const list = memoryRevocationList()
  let afterNextRead
  const revocations = {
    ...list,
    async isRevoked(token) {
      const answer = await list.isRevoked(token)
      const action = afterNextRead
      afterNextRead = undefined
      await action?.()
      return answer
    },
  }
  const url = await serve(createApp({ ...settings, revocations }))
  const key = createTestClient({ publicUrl: url })
  const { accessToken, refreshToken } = await (await key.fetch(`${url}/login`, json(LOGIN))).json()

  let logout
  afterNextRead = async () => {
    logout = await key.withToken(accessToken).fetch(`${url}/logout-everywhere`, { method: 'POST' })
    vi.advanceTimersByTime(1000)
  }
  const refresh = await key.fetch(`${url}/refresh`, json({ refreshToken }))
  const me = await key.withToken((await refresh.json()).accessToken).fetch(`${url}/me`)
  expect([logout.status, refresh.status, me.status]).toEqual([204, 200, 401])
})
