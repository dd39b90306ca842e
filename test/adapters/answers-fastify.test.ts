import { testAnswers, testHookAnswers } from './answers.ts'

testAnswers(/^Fastify (?!4)/)
testHookAnswers()
