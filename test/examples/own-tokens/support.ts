import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { listen } from '../../support/http.ts'
import { importSample } from '../../support/samples.ts'
import { SECRET } from '../../support/signing.ts'

export const LOGIN = { name: 'ada', password: 'right' }
export const settings = {
  secret: SECRET,
  checkPassword: async (name, password) => (password === LOGIN.password ? name : undefined),
}
export const json = (body) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
})

/** Serves an app of any of the three frameworks. */
export async function serve(app) {
  await app.ready?.()
  return listen(app.server ?? createServer(app.callback?.() ?? app))
}

/** The JavaScript snippet of a page that holds this text. */
export function snippet(text, page = 'docs/own-tokens.md') {
  const snippets = [...readFileSync(page, 'utf8').matchAll(/```js\n(.*?)```/gs)]
  return snippets.find(([, code]) => code.includes(text))[1]
}

/** Runs the login sample on a framework's page, with some of its text replaced. */
export async function importLoginSample(framework, changes) {
  const replace = {
    'declare const secret: string': `const secret = '${SECRET}'`,
    'declare function checkPassword(body: unknown): Promise<{ id: string } | undefined>':
      "const checkPassword = async ({ name, password }) => (password === 'right' ? { id: name } : undefined)",
    'app.listen(': 'void (',
    ...changes,
  }
  const page = `docs/${framework.toLowerCase()}.md`
  return importSample(page, 'Your own login', { replace, expose: ['app'] })
}

export async function serveSample(framework, changes) {
  return serve((await importLoginSample(framework, changes)).app)
}
