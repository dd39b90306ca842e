// What the build must keep while it bundles the modules.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const run = (program, type = 'module') =>
  JSON.parse(execFileSync(process.execPath, [`--input-type=${type}`, '-e', program], { encoding: 'utf8' }))

/** The files that a new process loads for this import, as its debugger lists them. */
const filesLoadedBy = (name) =>
  run(`
    import { Session } from 'node:inspector'
    await import('${name}')
    const urls = []
    const session = new Session()
    session.connect()
    session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url))
    session.post('Debugger.enable')
    console.log(JSON.stringify(urls.filter((url) => /^file:.*\\.[cm]?js$/.test(url))))`)

test('importing dpop-guard/express loads few modules, and of jose only what imports keys', () => {
  const files = filesLoadedBy('dpop-guard/express')
  const own = files.filter((file) => !file.includes('/node_modules/'))
  expect(own).toContainEqual(expect.stringMatching(/dist\/express\/index\.js$/))
  expect(own.length).toBeLessThanOrEqual(5)
  expect(files.length).toBeLessThanOrEqual(20)
  expect(files.filter((file) => /\/jose\/.*\/jw[est]\/|oauth4webapi/.test(file))).toEqual([])
})

test.for([
  ['import', (folder) => `await import('./dist/${folder}/index.js')`],
  ['require', (folder) => `require('./dist/${folder}/index.js')`],
  ["Jest's copy", (folder) => `require('./dist/${folder}/cjs/index.js')`],
])('the entry points share one verifier under %s', ([how, load]) => {
  const modules = ['verifier', 'express', 'koa', 'fastify', 'hono'].map(load)
  const program = `console.log(JSON.stringify([...new Set([${modules}].map((entry) => entry.DpopError))].map(({ name }) => name)))`
  expect(run(program, how === 'import' ? 'module' : 'commonjs')).toEqual(['DpopError'])
})

test('the shipped code names its source files, and keeps its comments and the names of its classes', () => {
  const code = readdirSync('dist', { recursive: true })
    .filter((name) => name.endsWith('.js') && !name.includes('cjs'))
    .map((name) => readFileSync(`dist/${name}`, 'utf8'))
    .join('\n')
  expect(code).toContain('\n// verifier/src/cover.js\n')
  expect(code).toContain('\n/** HTTP clients send each character of a header as one byte. */\n')
  expect(code).toContain('class DpopModule {')
  expect(code.match(/class _\w+/g)).toBeNull()
})
