import { createPublicKey } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { LATEST, serve } from '../support/frameworks.ts'
import { API, clientKey, credentials, makeKey, makeToken } from '../support/signing.ts'
import { own, run } from './run.ts'

const token = makeToken()
const { pem, privateKey } = clientKey
const jwk = privateKey.export({ format: 'jwk' })
const json = (value) => JSON.stringify(value, null, 2)
const wrap = (text, width = 76) => text.match(new RegExp(`.{1,${width}}`, 'g')).join('\n')
const fenced = (text) => `\`\`\`json\n${text}\n\`\`\`\n`
const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')

describe('the token and key files', () => {
  test.for([
    ['a wrapped token, and a PEM with literal \\n', wrap(token), pem.replaceAll('\n', '\\n')],
    [
      'a wrapped header and a PEM as a JSON string, in UTF-16',
      utf16(wrap(`Authorization: DPoP ${token}`)),
      utf16(json(pem)),
    ],
    ['a token in quotes, and a PEM on one line', `'${token}'`, pem.replaceAll('\n', ' ')],
    ["a login route's answer", json({ user: { name: 'Ann', token } }), pem],
    [
      'an answer that has a refresh token too',
      json({ tokens: { refresh: { token: 'r' }, access: { token } } }),
      pem,
    ],
    ['code fences and a comment', fenced(json({ access_token: token })), fenced(`// My key\n${json(jwk)}`)],
  ])('are read with %s', async ([, tokenText, keyText]) => {
    const api = await serve(LATEST[0])
    expect(await run(['request', api.url, ...own(tokenText, keyText)])).toMatchObject({ code: 0, stderr: '' })
  })

  const encrypted = { type: 'pkcs8', format: 'pem', cipher: 'aes-128-cbc', passphrase: 'hunter2' }

  test.for([
    ['seem to be swapped', pem, token],
    ['seem to be swapped', utf16(json(jwk)), json({ access_token: token })],
    ['--token-file holds a key.', pem, pem],
    ['--token-file is empty', '\n', pem],
    ['--token-file holds the text "null"', utf16('null\n'), pem],
    [
      "the issuer's error (invalid_client)",
      json({ error: 'invalid_client', error_description: 'hunter2' }),
      pem,
    ],
    ['JSON with no access_token', json({ id_token: token }), pem],
    ['--token-file is not valid JSON', `{"access_token":"${token}",}`, pem],
    ['several tokens', json({ token, reset: { token: 'hunter2' } }), pem],
    ['holds HTML', '<!doctype html>', pem],
    ['If the token is wrapped', wrap('hunter2'.repeat(20)), pem],
    ['has several lines', `${token}\nhunter2`, pem],
    ['character that no access token has', `TOKEN=${token}`, pem],
    ['holds a public key.', token, createPublicKey(pem).export({ type: 'spki', format: 'pem' })],
    ['holds a public key, as its JWK has no d', token, json({ keys: [clientKey.jwk] })],
    ['holds an encrypted key', token, privateKey.export(encrypted)],
    ['cut short', token, pem.slice(0, 100)],
    ['--key-file holds a token.', token, token],
    ['a set of 2 keys', token, json({ keys: [jwk, jwk] })],
    ['kty is missing, or is not exactly', token, json({ ...jwk, kty: 'ec' })],
    ['damaged', token, json({ ...jwk, x: 'hunter2' })],
    ['on a curve other than', token, makeKey('ES256', { namedCurve: 'secp256k1' }).pem],
  ])('are refused, and not quoted, with: %s', async ([said, tokenText, keyText]) => {
    const { code, all } = await run(['request', API, '--headers-only', ...own(tokenText, keyText)])
    expect({ code, all }).toEqual({ code: 2, all: expect.stringContaining(said) })
    expect(all).not.toMatch(/hunter2|[\w+/-]{30}/)
  })
})

describe('a paste', () => {
  const url = `${API}/orders`
  const { authorization, dpop } = credentials(token)
  const fetchCall = `fetch("${url}", ${json({ headers: { authorization, dpop }, method: 'GET' })});`
  const invoke = `Invoke-WebRequest -UseBasicParsing -Uri "${url}" \`\n-Headers @{\n"authorization"="${authorization}"\n  "dpop"="${dpop}"\n}`
  const headers = Object.entries({ authorization, dpop }).map(([name, value]) => ({ name, value }))
  const har = { log: { version: '1.2', entries: [{ request: { method: 'GET', url, headers } }] } }

  test.for([
    ['Copy as fetch', fetchCall],
    [
      'Copy as fetch',
      `await fetch('${url}', {\n  headers: {\n    authorization: '${authorization}',\n  },\n})`,
    ],
    ['PowerShell', `$session = New-Object Microsoft.PowerShell.Commands.WebRequestSession\n${invoke}`],
    ['PowerShell', utf16(`PS C:\\> ${invoke}`)],
    ['a HAR file', json(har)],
  ])('that is %s is named, with the format to use', async ([format, input]) => {
    const { code, all } = await run(['explain'], { input })
    expect({ code, all }).toEqual({ code: 2, all: expect.stringMatching(`${format}.*choose "Copy as cURL"`) })
    expect(all).not.toContain('eyJ')
  })

  test('that has such text only in its body is read', async () => {
    const fresh = credentials(token)
    const input = `GET ${url} HTTP/1.1\nAuthorization: ${authorization}\nDPoP: ${fresh.dpop}\n\n${fetchCall}`
    expect((await run(['explain'], { input })).code).toBe(0)
  })
})
