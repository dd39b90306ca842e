import { dpop as expressDpop } from '@dpop-guard/express'
import express from 'express'
import supertest from 'supertest'
import { expect, test } from 'vitest'
import { credentials, trusting } from '../support/signing.ts'

test('req.auth and req.user are left alone, and a rewritten URL does not count', async () => {
  const rewrite = (req, _res, next) => {
    req.url = '/rewritten'
    next()
  }
  const app = express().use(rewrite, expressDpop(trusting), (req, res) =>
    res.json(['auth' in req, 'user' in req]),
  )
  expect((await supertest(app).get('/orders').set(credentials())).body).toEqual([false, false])
})
