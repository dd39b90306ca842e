import { testAnswers } from './answers.ts'

testAnswers(/^(?!Express 5|Fastify|Nest)/)
