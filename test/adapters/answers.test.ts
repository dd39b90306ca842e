import { testAnswers } from './answers.ts'

// The mutation run uses this file, so it has one framework only.
testAnswers(/^Express 5/)
