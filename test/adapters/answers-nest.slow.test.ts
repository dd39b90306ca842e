import { testAnswers } from './answers.ts'

testAnswers(/^Nest/)
