import { testAnswers } from './answers.ts'

testAnswers(/^(Koa 2|Fastify 4)/)
