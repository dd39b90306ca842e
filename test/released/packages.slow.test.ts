// The same programs, for a user who installs the separate packages.
import { testPrograms } from './programs.ts'

testPrograms('@dpop-guard/*')
