// Writes the pages of the manual that are generated from the source.
import { writeFileSync } from 'node:fs'
import { REASONS_PAGE, renderReasonsPage } from './reasons-page.ts'

writeFileSync(REASONS_PAGE, renderReasonsPage())
