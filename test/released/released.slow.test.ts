import { testPrograms } from './programs.ts'

testPrograms('dpop-guard')
