import { testAnswers } from './answers.ts'

testAnswers(/^Fastify/)
