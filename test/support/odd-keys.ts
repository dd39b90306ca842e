// Keys and signatures on which OpenSSL, BoringSSL and Deno's libraries might disagree.
import { CURVES, toBytes, toInteger } from '../verifier/encoding/differential/curves.ts'
import { ALGS, credentials, encode, makeKey, makeToken, thumbprint } from './signing.ts'

const rsa = makeKey('RS256')
/** A key for each algorithm. */
export const KEYS = ALGS.map((alg) => (/^[RP]S/.test(alg) ? { ...rsa, alg, kid: alg } : makeKey(alg)))

const bytes = (text) => Buffer.from(text, 'base64url')
const filled = (length, byte) => Buffer.alloc(length, byte)
const flip = (data, at = data.length - 1, bit = 1) =>
  data.map((byte, index) => (index === at ? byte ^ bit : byte))

const DAMAGE = {
  empty: () => filled(0),
  'one byte': () => filled(1, 1),
  'a byte short': (data) => data.subarray(1),
  'a leading zero': (data) => Buffer.concat([filled(1, 0), data]),
  'a trailing zero': (data) => Buffer.concat([data, filled(1, 0)]),
  doubled: (data) => Buffer.concat([data, data]),
  zeros: (data) => filled(data.length, 0),
  ones: (data) => filled(data.length, 255),
  'last bit flipped': flip,
  'second bit flipped': (data) => flip(data, data.length - 1, 2),
  'first bit flipped': (data) => flip(data, 0, 128),
}
const SPELLINGS = {
  padded: (text) => `${text}=`,
  'with a space': (text) => ` ${text}`,
  'in base64': (text) => bytes(text).toString('base64'),
  'not base64': (text) => '!'.repeat(text.length),
  'not ASCII': (text) => `é${text.slice(1)}`,
}

/** [name, members that replace those of the key's JWK] */
function oddMembers({ alg, jwk }) {
  const odd = ['x', 'y', 'n', 'e']
    .filter((member) => jwk[member])
    .flatMap((member) => [
      ...Object.entries(DAMAGE).map(([name, damage]) => [
        `${member} ${name}`,
        { [member]: encode(Buffer.from(damage(bytes(jwk[member])))) },
      ]),
      ...Object.entries(SPELLINGS).map(([name, spell]) => [
        `${member} ${name}`,
        { [member]: spell(jwk[member]) },
      ]),
    ])
  if (jwk.kty === 'EC') {
    const { p, size } = CURVES[alg]
    for (const [name, damage] of Object.entries(DAMAGE))
      odd.push([
        `both ${name}`,
        { x: encode(Buffer.from(damage(bytes(jwk.x)))), y: encode(Buffer.from(damage(bytes(jwk.y)))) },
      ])
    odd.push(['x plus p', { x: encode(toBytes(toInteger(bytes(jwk.x)) + p, size)) }])
    odd.push(['y negated', { y: encode(toBytes(p - toInteger(bytes(jwk.y)), size)) }])
  } else if (jwk.kty === 'RSA') {
    for (const e of [1n, 2n, 3n, 17n, 65_539n, 2n ** 32n - 1n, 2n ** 33n + 1n, 2n ** 64n + 1n])
      odd.push([`e is ${e}`, { e: encode(toBytes(e)) }])
    for (const bits of [512n, 2047n, 2049n, 2056n, 4096n, 4104n, 8192n, 8200n, 16_392n])
      odd.push([`n has ${bits} bits`, { n: encode(toBytes(2n ** bits - 1n)) }])
  } else {
    for (let y = 1; y < 9; y++)
      odd.push([`y is ${y}`, { x: encode(Buffer.concat([filled(1, y), filled(31, 0)])) }])
  }
  return odd
}

const resign = (jws, change) =>
  jws.replace(/[^.]*$/, (signature) => encode(Buffer.from(change(bytes(signature)))))
const boundTo = (jwk) => makeToken({ cnf: { jkt: thumbprint(jwk) } })

/** Gives the keys for the issuer to publish, and the cases. */
export function oddCases() {
  const published = [...KEYS]
  const cases = []
  const add = (name, headers, jwk) => cases.push({ name, headers, jwk })
  for (const key of KEYS) {
    for (const [name, damage] of Object.entries(DAMAGE)) {
      const { authorization, dpop } = credentials(boundTo(key.jwk), {}, {}, key)
      add(`${key.alg} proof, signature ${name}`, { authorization, dpop: resign(dpop, damage) })
      add(`${key.alg} token, signature ${name}`, credentials(resign(makeToken({}, {}, key), damage)))
    }
    if (/^[RP]S(384|512)/.test(key.alg)) continue
    for (const [name, members] of oddMembers(key)) {
      const odd = { ...key, jwk: { ...key.jwk, ...members }, kid: String(published.length) }
      published.push(odd)
      // A signature of the modulus's length, so that it gets as far as the runtime.
      const length = odd.jwk.n && bytes(odd.jwk.n).length
      const fit = (jws) => (name.includes('bits') ? resign(jws, () => filled(length, 1)) : jws)
      const { authorization, dpop } = credentials(boundTo(odd.jwk), {}, {}, odd)
      add(`${key.alg} proof, key ${name}`, { authorization, dpop: fit(dpop) }, odd.jwk)
      add(`${key.alg} token, key ${name}`, credentials(fit(makeToken({}, {}, odd))), odd.jwk)
    }
  }
  return { published, cases }
}
