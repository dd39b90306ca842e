// Access tokens with good signatures and odd headers, claims or JSON.
import { test } from 'vitest'
import { now, stopClock } from '../../../support/clock.ts'
import { API, encode, ISSUER, issuerKey as key, signSegments } from '../../../support/signing.ts'
import { holdToJose, TOKEN } from './judge.ts'

const named = (changes, make) => Object.fromEntries(changes.map((one) => [JSON.stringify(one), make(one)]))
const headers = (...changes) => named(changes, (header) => signSegments(key, TOKEN.input(key, {}, header)))
const claims = (...changes) => named(changes, (change) => signSegments(key, TOKEN.input(key, change)))
const each = (name, ...values) => values.map((value) => ({ [name]: value }))
const NOT_NUMBERS = [null, true, '', '1', '99999999999', [], [99999999999], {}]

test('a token header is read as jose reads it', async () => {
  await holdToJose(TOKEN, key, {
    accepted: headers({}, { kid: undefined }, { typ: undefined }, { typ: 'application/AT+JWT' }, { x: 1 }),
    refused: headers(
      ...each('alg', undefined, null, '', 'none', 'HS256', 'rs256', 'PS256', 'ES256', ['RS256'], '__proto__'),
      ...each('crit', null, false, 0, '', 'b64', {}, [], [''], [1], ['b64'], ['x'], ['alg']),
      { crit: ['x'], x: 1 },
      { crit: ['b64'], b64: false },
      { crit: ['b64'], b64: 'true' },
      { crit: ['b64', 'x'], b64: true, x: 1 },
      ...each('kid', 'another', null, 1, [key.kid]),
    ),
    // RFC 7797 §6: b64 counts only when crit names it. No issuer has cause to send these.
    noLooser: headers({ crit: ['b64'], b64: true }, ...each('b64', true, false, 'no')),
    // A token of another kind is no access token.
    stricter: headers(...each('typ', 'dpop+jwt', null, 1, ['at+jwt'])),
  })
})

test('the key that signs a token is published for that use', async () => {
  const jws = signSegments(key, TOKEN.input(key))
  const keys = (...changes) =>
    named(changes, (more) => ({ key: { ...key, jwk: { ...key.jwk, ...more } }, jws }))
  await holdToJose(TOKEN, key, {
    accepted: keys({ alg: 'RS256' }, { use: 'sig' }, { key_ops: ['verify'] }),
    refused: keys({ alg: 'PS256' }, { alg: 'RS512' }, { use: 'enc' }, { key_ops: ['encrypt'] }),
  })
})

test('the claims of a token have the types and values that jose asks for', async () => {
  stopClock()
  await holdToJose(TOKEN, key, {
    accepted: claims(
      ...each('exp', now() - 4, now() - 4.5, 1e15),
      ...each('nbf', now() + 5, 0, -1, 1.5),
      ...each('iat', undefined, 0, 1.5, now() + 9999),
      ...each('aud', [API], ['another', API]),
    ),
    refused: claims(
      ...each('exp', undefined, 0, -1, now() - 5, ...NOT_NUMBERS),
      ...each('nbf', now() + 5.5, now() + 6, ...NOT_NUMBERS),
      ...each('iat', ...NOT_NUMBERS),
      ...each('iss', undefined, null, 1, '', [ISSUER], `${ISSUER}/`, ISSUER.toUpperCase()),
      ...each('aud', undefined, null, true, '', [], [[API]], { 0: API, length: 1 }, `${API} another`),
    ),
    noLooser: claims(
      { aud: [1, null, API] },
      ...['sub', 'jti', 'client_id', 'scope'].flatMap((name) => each(name, null, 1, {})),
    ),
  })
})

test('a token is two JSON objects in UTF-8, and the last of two like names counts', async () => {
  const [header, payload] = TOKEN.input(key).split('.')
  const json = Buffer.from(payload, 'base64url').toString()
  const saying = (text) => signSegments(key, `${header}.${encode(text)}`)
  const ending = (members, encoding) => saying(Buffer.from(`${json.slice(0, -1)},${members}}`, encoding))
  await holdToJose(TOKEN, key, {
    accepted: { spaced: saying(` ${json}\n`), 'a name in UTF-8': ending('"name":"Zoë"') },
    refused: {
      empty: saying(''),
      null: saying('null'),
      'an array': saying(`[${json}]`),
      'a string': saying(JSON.stringify(json)),
      'two objects': saying(json + json),
      'a name in Latin-1': ending('"name":"Zoë"', 'latin1'),
      'a second exp': ending('"exp":1'),
      'a second iss': ending('"iss":"another"'),
      'an inherited exp': saying(json.replace(/"exp":\d+/, '"__proto__":{$&}')),
      'a header that is an array': signSegments(key, `${encode([{ alg: 'RS256' }])}.${payload}`),
      'a fourth segment': `${saying(json)}.`,
    },
    noLooser: {
      'an infinite iat': ending('"iat":1e999'),
      'an nbf of minus infinity': ending('"nbf":-1e999'),
    },
    // A token must expire, has one spelling, and may not nest deeply enough to overflow a logger's stack.
    stricter: {
      'an infinite exp': ending('"exp":1e999'),
      'a byte order mark': saying(`\ufeff${json}`),
      'deep nesting': ending(`"a":${'['.repeat(100)}${']'.repeat(100)}`),
      'a padded header': signSegments(key, `${header}=.${payload}`),
      'a padded payload': signSegments(key, `${header}.${payload}=`),
    },
  })
})
