import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { AUDIENCE, startApis } from '../local/apis.ts'
import { listen, type Running } from '../local/listen.ts'
import { startProvider } from '../local/provider.ts'

const inPage = (name: string): string => fileURLToPath(new URL(`page/${name}`, import.meta.url))

/** The page, the issuer and three APIs, each on an origin of its own. */
export async function startPlayground(port = 0): Promise<Running> {
  const server = createServer()
  const page = await listen(server, port)
  const provider = await startProvider({ redirectUri: `${page.url}/` })
  const apis = await startApis(provider.url, { WEB_ORIGIN: page.url })

  const settings = {
    issuer: provider.url,
    audience: AUDIENCE,
    apis: apis.map(({ name, url }) => ({ name, url })),
  }
  const script = buildSync({ entryPoints: [inPage('main.ts')], bundle: true, format: 'esm', write: false })
  const files = new Map([
    ['/', ['text/html', readFileSync(inPage('index.html'), 'utf8')]],
    ['/style.css', ['text/css', readFileSync(inPage('style.css'), 'utf8')]],
    ['/main.js', ['text/javascript', script.outputFiles[0]?.text]],
    ['/settings.json', ['application/json', JSON.stringify(settings)]],
  ])

  server.on('request', (req, res) => {
    const [path = ''] = (req.url ?? '').split('?')
    if (path === '/events') {
      // A `reason` is for the operator and is never in an answer, so the page gets it from the APIs' logs.
      res.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders()
      for (const { name, log } of apis) {
        const relay = (event: object): void =>
          void res.write(`event: ${name}\ndata: ${JSON.stringify(event)}\n\n`)
        log.on('event', relay)
        res.on('close', () => log.off('event', relay))
      }
      return
    }
    const [type = 'text/plain', body] = files.get(path) ?? []
    res.writeHead(body ? 200 : 404, { 'Content-Type': `${type}; charset=utf-8` }).end(body)
  })

  return {
    url: page.url,
    close() {
      for (const running of [page, provider, ...apis]) running.close()
    },
  }
}
