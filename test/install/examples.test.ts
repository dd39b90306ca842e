// Copies the examples out of the installed tarball, and runs or loads each as its first line says.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { build } from 'esbuild'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { readManifest } from '../../scripts/packages.ts'
import { startIssuer } from '../support/issuer.ts'
import { API, SECRET } from '../support/signing.ts'
import { TARBALL, WORK } from './consumer.ts'
import { ENV, shell } from './shell.ts'

const PROJECT = join(WORK, 'examples')
const COPIES = join(PROJECT, 'src')

function listCode(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules')
    .flatMap((entry) =>
      entry.isDirectory()
        ? listCode(join(folder, entry.name)).map((file) => `${entry.name}/${file}`)
        : entry.name,
    )
    .filter((file) => /\.m?[jt]s$/.test(file))
}

const FILES = listCode('examples')
const firstLineOf = (file) => readFileSync(`examples/${file}`, 'utf8').split('\n')[0]
const runBy = (command) =>
  FILES.filter((file) => firstLineOf(file).startsWith(`// Run this with \`${command} ${basename(file)}\``))

const SERVERS = runBy('npx tsx')
const TESTS = runBy('node --import tsx --test')
/** These need a page or workerd. Other suites run them there. */
const NOT_FOR_NODE = FILES.filter((file) => /^workers\/|page\.[jt]s$/.test(file))
const MODULES = FILES.filter((file) => ![...SERVERS, ...TESTS, ...NOT_FOR_NODE].includes(file))

beforeAll(async () => {
  mkdirSync(PROJECT)
  writeFileSync(join(PROJECT, 'package.json'), '{ "private": true, "type": "module" }')
  await shell(`npm install ${TARBALL}`, PROJECT)
  cpSync(join(PROJECT, 'node_modules/dpop-guard/examples'), COPIES, { recursive: true })

  // Other people's packages are linked from this repository, which saves installing them.
  const others = Object.entries(readManifest('examples').devDependencies)
    .filter(([, range]) => !range.startsWith('workspace:'))
    .map(([name]) => [name, `examples/node_modules/${name}`])
  for (const [name, source] of [...others, ['tsx', 'node_modules/tsx']]) {
    const link = join(PROJECT, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    if (!existsSync(link)) symlinkSync(realpathSync(source), link)
  }
})

async function environment() {
  const { url } = await startIssuer()
  return {
    PORT: '0',
    DPOP_ISSUER: url,
    DPOP_AUDIENCE: API,
    SERVICE_URL: url,
    INTROSPECTION_SECRET: SECRET,
    SENTRY_DSN: '',
  }
}

test('every example is shipped, and starts by saying how to run or use it', () => {
  expect(listCode(COPIES)).toEqual(FILES)
  const instruction = /^\/\/ (Bundle|Call|Copy|Deploy|Import|Load|Mount|Pass|Run) /
  expect(FILES.filter((file) => !instruction.test(firstLineOf(file)))).toEqual([])
  expect(SERVERS).toContain('hosting/readiness-probe.ts')
})

test.for(SERVERS)('%s starts, prints its address and answers there', async (file) => {
  const server = spawn(process.execPath, ['--import', 'tsx', basename(file)], {
    cwd: join(COPIES, dirname(file)),
    env: { ...ENV, ...(await environment()) },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => server.kill())
  const lines = createInterface(server.stdout)
  const [line = ''] = await Promise.race([once(lines, 'line'), once(lines, 'close')])
  const [url] = line.match(/http:\/\/(127\.0\.0\.1|localhost):\d+[\w/]*/) ?? []
  expect(url, line).toBeDefined()
  expect((await fetch(url)).status).toBeLessThan(500)
})

test.for(TESTS)('%s passes', async (file) => {
  const command = `node --import tsx --test --test-reporter=tap ${basename(file)}`
  expect(await shell(command, join(COPIES, dirname(file)))).toMatch(/# pass [1-9]\d*\n# fail 0\n/)
})

test('the modules load', async () => {
  const script = MODULES.map((file) => `await import('./${file}'); console.log('Loaded ${file}')`)
  writeFileSync(join(COPIES, 'load.mjs'), script.join('\n'))
  const printed = await shell('node --import tsx load.mjs', COPIES, await environment())
  expect(printed.match(/(?<=^Loaded ).*/gm)).toEqual(MODULES)
})

test('the code for pages and Workers bundles', async () => {
  const { outputFiles } = await build({
    entryPoints: NOT_FOR_NODE.map((file) => join(COPIES, file)),
    external: ['cloudflare:*', 'node:*'],
    bundle: true,
    format: 'esm',
    outdir: 'unused',
    write: false,
  })
  expect(outputFiles).toHaveLength(NOT_FOR_NODE.length)
})
