// `npm start`: a real issuer, a real client and one API in each framework, all on loopback.
import { startApis } from '../local/apis.ts'
import { startProvider } from '../local/provider.ts'
import { LOGOUT_STEPS, type LogoutStep, playLogout } from './logout.ts'
import { play, SCENES, type Scene } from './scenes.ts'

setTimeout(() => {
  console.error('The tour did not finish in a minute.')
  process.exit(1)
}, 60_000).unref()

const provider = await startProvider()
const apis = await startApis(provider.url)
const played = await Promise.all(apis.map((api) => play(provider, api)))
for (const running of [provider, ...apis]) running.close()

const logoutAnswers = await playLogout()

const rows = [['', ...apis.map(({ name }) => name), 'error', 'reason in the log']]
const wrong: string[] = []
for (const [scene, expected] of Object.entries(SCENES) as [Scene, string][]) {
  const answers = played.map((results) => results.get(scene)?.answers.join(' > ') ?? '')
  const errors = new Set(answers.flatMap((answer) => answer.match(/[a-z_]+/g) ?? []))
  const reasons = new Set(played.flatMap((results) => results.get(scene)?.reasons ?? []))
  const statuses = answers.map((answer) => answer.replace(/ [a-z_]+/g, ''))
  rows.push([scene, ...statuses, [...errors].join(' '), [...reasons].join(' ')])
  for (const [index, answer] of answers.entries()) {
    if (answer !== expected)
      wrong.push(`${apis[index]?.name}, ${scene}: expected ${expected} but got ${answer}`)
  }
}

const logoutRows = [['', 'Express', 'reason in the log']]
for (const [step, expected] of Object.entries(LOGOUT_STEPS) as [LogoutStep, string][]) {
  const answer = logoutAnswers[step]
  logoutRows.push([step, ...answer.split(' ')])
  if (answer !== expected) wrong.push(`${step}: expected ${expected} but got ${answer}`)
}

console.log(
  '\nopenid-client got a DPoP-bound token from oidc-provider, and called GET /orders on three APIs.\n',
)
printTable(rows)
console.log(
  '\nA user signed in on two devices, and signed out on one. The issuer told examples/issuers/backchannel-logout.ts.\n',
)
printTable(logoutRows)
const allRight =
  'Every answer was the right one. The APIs are examples/api/express.ts, examples/koa-app and examples/fastify-app.'
console.log(`\n${wrong.join('\n') || allRight}`)
process.exitCode = wrong.length > 0 ? 1 : 0

function printTable(table: string[][]): void {
  const width = (column: number): number => Math.max(...table.map((row) => row[column]?.length ?? 0))
  for (const row of table) {
    const cells = row.map((cell, column) => cell.padEnd(width(column)))
    console.log(cells.join('  ').trimEnd())
  }
}
