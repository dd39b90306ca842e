import { testAnswers } from './answers.ts'

// The slow files run every case on these.
testAnswers(/^(Koa 2|Fastify 4|Nest)/, { sampleOnly: true })
