import { inspect } from 'node:util'
import { expect, test } from 'vitest'
import { API, credentials, makeToken } from '../support/signing.ts'
import { run } from './run.ts'

const explain = (input) => run(['explain'], { input })
const url = `${API}/orders`
// Every paste below is made from this one sound request.
const headers = credentials(makeToken())
const { authorization, dpop } = headers
const start = 'GET /orders HTTP/1.1\nHost: api.example.com'
const curl = `curl ${url} -H 'Authorization: ${authorization}'`
const each = (format) => Object.entries(headers).map(format).join('\n')
const pairs = Object.entries(headers).map(([name, value]) => ({ name, value }))

test.for([
  ['headers as JSON', `GET /orders HTTP/1.1\n${JSON.stringify(headers)}`],
  ['headers as indented JSON', `GET ${url}\n${JSON.stringify(headers, null, 2)}`],
  ['headers as JSON after a blank line', `${start}\n\n${JSON.stringify(headers)}`],
  ['headers as JSON in a log field', `${start}\nheaders: ${JSON.stringify(headers)}`],
  ['headers as a list of names and values', `${start}\n\n${JSON.stringify(pairs, null, 2)}`],
  ['a whole request as JSON', JSON.stringify({ method: 'GET', url, headers }, null, 2)],
  ['what console.log prints', inspect(headers)],
  ['what console.log prints, after a request line', `${start}\n${inspect(headers)}`],
  ["Python's dictionary", `${start}\n${each(([name, value]) => `'${name}': '${value}',`)}`],
  ['quoted YAML', each(([name, value]) => `${name}: "${value}"`)],
  ["Go's map", `${start}\n${each(([name, value]) => `${name}:[${value}]`)}`],
  ['CGI variables', `${start}\n${each(([name, value]) => `HTTP_${name.toUpperCase()}=${value}`)}`],
  ['a table', `${start}\n${each(([name, value]) => `| ${name} | ${value} |`)}`],
  ['lines with escaped ends', each(([name, value]) => `${name}: ${value}\\r\\n`)],
  ['two headers on one line', `${start}\nAuthorization: ${authorization} DPoP: ${dpop}`],
  ['a blank line among the headers', `${start}\nAuthorization: ${authorization}\n\nDPoP: ${dpop}`],
  ['values with no names', `${start}\n${authorization}\n${dpop}`],
  ['a request line alone', 'GET /orders HTTP/1.1'],
  ['a shortened token', `${start}\nAuthorization: ${authorization.slice(0, 60)}…\nDPoP: ${dpop}`],
  ['a redacted token', `${start}\nAuthorization: [Redacted]\nDPoP: ${dpop}`],
  ['a template', `${start}\nAuthorization: DPoP {{token}}\nDPoP: {{proof}}`],
  ['curl with its headers as JSON', `curl ${url} -H '${JSON.stringify(headers)}'`],
  ['curl with a dash that a word processor changed', `${curl} –H 'DPoP: ${dpop}'`],
  ['curl with a header that lost its quotes', `${curl} -H DPoP: ${dpop}`],
  ['curl with a variable as the proof', `${curl} -H "DPoP: $PROOF"`],
  ['curl with a substitution as the proof', `${curl} -H "DPoP: $(cat proof)"`],
  ['curl with a variable as a header', `${curl} -H "$PROOF_HEADER"`],
  ['curl with a variable as its flags', `curl ${url} $HEADERS`],
  [
    'curl with a variable in its path',
    `curl ${API}/$NAME -H 'Authorization: ${authorization}' -H 'DPoP: ${dpop}'`,
  ],
  ["curl with one of cmd's variables", `${curl} -H "DPoP: %PROOF%"`],
  ['curl with a configuration file', `curl ${url} -K headers.txt`],
])('a paste that cannot be read is a usage error, with no verdict: %s', async ([, input]) => {
  const { code, stdout, stderr } = await explain(input)
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
  expect(stderr).toMatch(/^dpop-guard: \w/)
  expect(stderr).not.toContain('eyJ')
})

test.for([
  ['credentials_missing', start],
  ['credentials_missing', `${start}\nX-Authorization: ${authorization}\nCookie: token=${makeToken()}`],
  ['credentials_missing', `${start}\n\n{"refresh_token":"${makeToken()}"}`],
  ['credentials_missing', `${start}\n\nHTTP/1.1 401\nAccess-Control-Allow-Headers: authorization, dpop\n`],
  ['proof_missing', `${start}\nAuthorization: ${authorization}\nX-DPoP: ${dpop}`],
  ['proof_missing', `${start}\nAuthorization: ${authorization.replace(' ', '\n  ')}`],
  ['authorization_malformed', `${start}\nAuthorization: DPoP "${makeToken()}"\nDPoP: ${dpop}`],
  ['authorization_malformed', `${start}\nAuthorization: DPoP [object Object]\nDPoP: ${dpop}`],
])('a request that really has the fault %s still gets its verdict (%#)', async ([reason, input]) => {
  const { code, all } = await explain(input)
  expect({ code, all }).toEqual({ code: 1, all: expect.stringMatching(`reason +${reason}\n`) })
})

test.for([
  [
    'headers alone, with a wrapped proof',
    `Authorization: ${authorization}\nDPoP: ${dpop.replace(/.{70}(?=.)/g, '$&\n')}`,
  ],
  [
    'curl with variables that do not matter',
    `curl "${url}?q=$Q" -H "X-Id: $ID" -H 'Authorization: ${authorization}' -H 'DPoP: ${dpop}'`,
  ],
])('a paste is accepted, with a word on proxies: %s', async ([, input]) => {
  const { code, all } = await explain(input)
  expect({ code, all }).toEqual({ code: 0, all: expect.stringMatching(/what a proxy changes.*cannot see/s) })
})
