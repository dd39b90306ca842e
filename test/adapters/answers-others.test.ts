import { testAnswers } from './answers.ts'

testAnswers(/^(?!Express 5|Koa 2|Fastify|Nest)/)
