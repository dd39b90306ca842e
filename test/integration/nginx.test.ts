import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { makeCertificate, openssl } from '../support/certificates.ts'
import { freePort, startDaemon, tempFolder } from '../support/daemons.ts'
import { LATEST, serve } from '../support/frameworks.ts'
import { findProgram } from '../support/programs.ts'
import { bearer, credentials, makeToken } from '../support/signing.ts'
import { sendTls } from '../support/tls.ts'

const nginx = findProgram('nginx', 'nginx')

/** nginx ends TLS and strips /shop. */
async function behindNginx(framework, options) {
  const port = await freePort()
  const publicUrl = `https://127.0.0.1:${port}/shop`
  const app = await serve(framework, { publicUrl, ...options })
  const folder = tempFolder()
  const { key, cert } = makeCertificate('proxy')
  writeFileSync(join(folder, 'tls.pem'), key + cert)
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${kind};`,
  )
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {}
    http {
      access_log off; ${temporary.join(' ')}
      server {
        listen 127.0.0.1:${port} ssl; ssl_certificate tls.pem; ssl_certificate_key tls.pem;
        ssl_verify_client optional_no_ca; client_max_body_size 0;
        location /shop/ {
          if ($request_uri !~ "^/shop(/.*)$") { return 400; }
          proxy_pass ${app.url}$1;
          proxy_set_header X-Client-Cert $ssl_client_escaped_cert;
        }
      }
    }`,
  )
  await startDaemon(nginx, ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], port)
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
