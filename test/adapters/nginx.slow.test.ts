import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { memoryReplayStore } from '@dpop-guard/verifier'
import { describe, expect, test } from 'vitest'
import { makeCertificate, openssl } from '../support/certificates.ts'
import { freePort, startDaemon, tempFolder } from '../support/daemons.ts'
import { LATEST, serve } from '../support/frameworks.ts'
import { send as sendPlain } from '../support/http.ts'
import { findProgram } from '../support/programs.ts'
import { bearer, credentials, makeToken } from '../support/signing.ts'
import { sendTls } from '../support/tls.ts'

const nginx = findProgram('nginx', 'nginx')

async function startNginx(port, folder, http) {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${kind};`,
  )
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {}
    http {
      access_log off; ${temporary.join(' ')}
      ${http}
    }`,
  )
  await startDaemon(nginx, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], port)
}

/** nginx ends TLS and strips /shop. */
async function behindNginx(framework, options) {
  const port = await freePort()
  const publicUrl = `https://127.0.0.1:${port}/shop`
  const app = await serve(framework, { publicUrl, ...options })
  const folder = tempFolder()
  const { key, cert } = makeCertificate('proxy')
  writeFileSync(join(folder, 'tls.pem'), key + cert)
  await startNginx(
    port,
    folder,
    `server {
      listen 127.0.0.1:${port} ssl; ssl_certificate tls.pem; ssl_certificate_key tls.pem;
      ssl_verify_client optional_no_ca; client_max_body_size 0;
      location /shop/ {
        if ($request_uri !~ "^/shop(/.*)$") { return 400; }
        proxy_pass ${app.url}$1;
        proxy_set_header X-Client-Cert $ssl_client_escaped_cert;
      }
    }`,
  )
  return {
    app,
    url: `${publicUrl}/orders`,
    send: (request) => sendTls(`${publicUrl}/orders`, { ca: cert, ...request }),
  }
}

describe.skipIf(!nginx || !openssl).each(LATEST)('$name behind nginx', (framework) => {
  test('a proof must name the public URL, and a large upload can meet a nonce challenge', async () => {
    const { app, url, send } = await behindNginx(framework, { nonce: true })
    const challenge = await send({
      method: 'POST',
      body: Buffer.alloc(16 << 20),
      headers: credentials(makeToken(), { htu: url, htm: 'POST' }),
    })
    const nonce = challenge.headers['dpop-nonce']
    const status = async (htu) => (await send({ headers: credentials(makeToken(), { htu, nonce }) })).status
    expect([challenge.status, await status(url)]).toEqual([401, 200])
    expect([await status(`${app.url}/orders`), await status(url.replace('/shop', ''))]).toEqual([401, 401])
  })

  test.for(['/a%40b', '/a%2Fb', '//a'])('the path %s arrives as it was signed', async (rest) => {
    const { url, send } = await behindNginx(framework)
    const headers = credentials(makeToken(), { htu: url + rest })
    expect((await send({ path: `/shop/orders${rest}?a=b`, headers })).status).toBe(200)
  })

  test("a client certificate can come in nginx's header, which a caller cannot fill", async () => {
    const { send } = await behindNginx(framework, {
      certificate: (request) => request.headers['x-client-cert'],
    })
    const { key, cert, thumbprint } = makeCertificate('client')
    const headers = bearer({ cnf: { 'x5t#S256': thumbprint } })
    expect((await send({ key, cert, headers })).status).toBe(200)
    expect((await send({ headers: { ...headers, 'x-client-cert': encodeURIComponent(cert) } })).status).toBe(
      401,
    )
  })
})

test.skipIf(!nginx)(
  "the checklist's nginx set-up serves from three instances, which accept a proof once",
  async () => {
    const publicUrl = 'https://api.example.com/shop'
    const replay = memoryReplayStore()
    const decided = []
    const apps = await Promise.all(
      [0, 1, 2].map((index) => serve(LATEST[0], { publicUrl, replay, onEvent: () => decided.push(index) })),
    )
    const port = await freePort()
    const [, written] = readFileSync('docs/deployment.md', 'utf8').match(/```nginx\n(.*?)```/s)
    const hosts = apps.map(({ url }) => new URL(url).host)
    const config = written
      .replace(/(?<=^ +server )[^;]+/gm, () => hosts.shift())
      .replace(/# Your listen.*/, `listen 127.0.0.1:${port};`)
    // nginx must call only the servers that this test has started.
    expect(config.match(/(?<=^ +server )[^:;]+/gm)).toEqual(['127.0.0.1', '127.0.0.1', '127.0.0.1'])
    expect(config).toContain(`listen 127.0.0.1:${port};`)
    await startNginx(port, tempFolder(), config)

    const headers = credentials(makeToken(), { htu: `${publicUrl}/orders` })
    const call = async () =>
      (await sendPlain(`http://127.0.0.1:${port}`, { path: '/shop/orders', headers })).status
    expect([await call(), await call(), await call()]).toEqual([200, 401, 401])
    expect(decided).toEqual([0, 1, 2])
  },
)
