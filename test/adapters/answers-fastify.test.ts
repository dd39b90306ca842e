import { testAnswers, testHookAnswers } from './answers.ts'

testAnswers(/^Fastify/)
testHookAnswers()
