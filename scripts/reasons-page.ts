// Builds docs/reasons.md from the verifier's table of errors and the fixes that `dpop-guard explain` prints.
import { FIXES } from '../packages/cli/src/explain/fixes.ts'
import { ERRORS, type ErrorDefinition, type Reason } from '../packages/verifier/src/errors/reasons.ts'

export const REASONS_PAGE = 'docs/reasons.md'

const INTRODUCTION = `<!-- Do not edit this page. \`npm run docs\` generates it. -->

# Error codes

Each heading gives an HTTP status and the OAuth \`error\` that the client gets. The client also gets the message, as
\`error_description\`. The reason is more exact, and is in [the event that you can log](troubleshooting.md).
A reason never changes its meaning, but a new release may add reasons.
`

const TABLE_HEAD = '| Reason | Message | Fix |\n|---|---|---|\n'

export function renderReasonsPage(): string {
  const tables = new Map<string, string>()
  for (const reason of Object.keys(ERRORS) as Reason[]) {
    const error = ERRORS[reason]
    const heading = headingOf(error)
    const row = `| \`${reason}\` | ${escapeCell(error.text)} | ${escapeCell(FIXES[reason])} |\n`
    tables.set(heading, (tables.get(heading) ?? TABLE_HEAD) + row)
  }
  const sections = [...tables].map(([heading, table]) => `## ${heading}\n\n${table}`)
  return [INTRODUCTION, ...sections].join('\n')
}

function headingOf({ status, code }: ErrorDefinition): string {
  if (code === undefined) return `${status} with no error`
  return `${status} \`${code}\``
}

/** The texts are written for a terminal, so nothing in them is meant as Markdown or HTML. */
function escapeCell(text: string): string {
  return text.replace(/[\\|<*]/g, '\\$&')
}
