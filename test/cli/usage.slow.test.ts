import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { closedPort, run } from './run.ts'

const COMMANDS = ['issuer', 'request', 'proxy', 'check', 'explain']

test.for(COMMANDS)('%s has help with examples, and the docs name each of its flags', async (name) => {
  const { code, stdout } = await run([name, '--help'])
  expect(code).toBe(0)
  expect(stdout).toMatch(new RegExp(`Usage: dpop-guard ${name}.*Examples:\n.*dpop-guard ${name}`, 's'))
  for (const flag of stdout.match(/--[a-z-]+/g)) expect(readFileSync('docs/cli.md', 'utf8')).toContain(flag)
})

test('with no command it lists them and exits with 2', async () => {
  const { code, stderr } = await run([])
  expect(code).toBe(2)
  for (const name of COMMANDS) expect(stderr).toContain(`\n  ${name} `)
})

test("--version gives the package's version", async () => {
  expect((await run(['--version'])).stdout.trim()).toBe(
    JSON.parse(readFileSync('package.json', 'utf8')).version,
  )
})

test.for([
  ['chekc', 'Did you mean check?'],
  ['constructor', 'not a command'],
  ['request', 'give the URL'],
  ['request localhost/orders', 'starts with https://'],
  ['request URL', 'give --issuer or set DPOP_ISSUER'],
  ['request URL URL', 'one URL only'],
  ['request http://me:hunter2@HOST', 'must not hold a user name or password'],
  ['request URL --scpoe a', '--scpoe is not a flag of "request". Did you mean --scope?'],
  ['request URL --client-secret=hunter2', 'DPOP_CLIENT_SECRET'],
  ['request URL --scope --issuer URL', '--scope needs a value'],
  ['request URL --issuer URL --issuer URL', '--issuer is given twice'],
  ['request URL --issuer URL/.well-known/openid-configuration', 'no /.well-known/ part'],
  ['request URL -H hunter2', '-H must be'],
  ['request URL -H Authorization:hunter2', '--token-file'],
  ['request URL -X G/T', '-X must be'],
  ['request URL --token-file a', 'go together'],
  ['request URL --key-file hunter2', 'To make a key, run: openssl'],
  ['request URL --key-file a --token-file=', 'go together'],
  ['request URL --key-file a --scope b', 'go together'],
  ['request URL --key-file a --login code', 'give either --login'],
  ['request URL --key-file a -H DPoP:hunter2', '-H cannot set DPoP'],
  ['proxy URL --port 0 --key-file a', 'call it with "dpop-guard request" and --key-file alone'],
  ['check URL --key-file a', 'call it with "dpop-guard request" and --key-file alone'],
  ['check URL -X G/T', '-X must be'],
  ['check URL --json=yes', '--json takes no value'],
  ['check URL --timeout soon', '--timeout must be'],
  ['request URL --login yes', '--login must be code or device'],
  ['request URL --login code --token-file a', 'give either --login'],
  ['request URL --login device --redirect-port 1', '--redirect-port goes with --login code'],
  ['proxy', "give the API's URL"],
  ['proxy URL/v1?key=hunter2', 'must have no path or query'],
  ['proxy URL --allow-origin *', '--allow-origin must be a whole URL'],
  ['proxy URL --port 0', 'give --issuer or set DPOP_ISSUER'],
  ['issuer --subject=', '--subject must not be empty'],
  ['issuer --claims {roles:admin}', '--claims must be a JSON object'],
  ['issuer --claims []', '--claims must be a JSON object'],
  ['issuer --claims {"cnf":{}}', '--claims cannot set cnf'],
  ['issuer --port 70000', '--port must be'],
  ['issuer --host 0.0.0.0', '--host is not a flag'],
  ['explain hunter2', 'standard input'],
  ['explain --at 01/02/2026', '--at must be'],
  ['explain --at 2026-02-30T10:00:00Z', '--at must be'],
])('"%s" exits with 2 and says: %s', async ([line, said]) => {
  const url = await closedPort()
  const { code, stdout, stderr } = await run(
    line.replaceAll('URL', url).replace('HOST', new URL(url).host).split(' '),
  )
  expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(said) })
  expect(stderr).toMatch(/^dpop-guard: (?!.*hunter2).*\n$/)
})

test('no other package loads the command or its OAuth client', () => {
  const files = readdirSync('dist', { recursive: true }).filter((name) => /^(?!cli\b).*\.js$/.test(name))
  const loading = /(?:from |import\(|require\()['"][^'"]*(?:\/cli\b|oauth4webapi)/
  expect(files.length).toBeGreaterThan(20)
  expect(files.filter((name) => loading.test(readFileSync(`dist/${name}`, 'utf8')))).toEqual([])
})
