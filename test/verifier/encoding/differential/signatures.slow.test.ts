import { expect, test } from 'vitest'
import { ALGS, encode, issuerKey, makeKey, signSegments } from '../../../support/signing.ts'
import {
  assemble,
  CURVES,
  digestOf,
  findScalar,
  inverse,
  keyOf,
  pointOf,
  search,
  signerOf,
  toBytes,
  toInteger,
} from './curves.ts'
import { holdToJose, inBothRoles, TOKEN } from './judge.ts'

const ECDSA = Object.keys(CURVES)
const RSA = ALGS.filter((alg) => /^[RP]S/.test(alg))
const SEED = 9449n
const ZERO = Buffer.of(0)

const keyFor = (alg) =>
  CURVES[alg] ? keyOf(alg, SEED) : RSA.includes(alg) ? { ...issuerKey, alg } : makeKey(alg)
const signatureOf = (jws) => Buffer.from(jws.split('.')[2], 'base64url')
const resigned = (jws, ...parts) => jws.replace(/[^.]*$/, encode(Buffer.concat(parts)))

/** What a DER encoder must tell apart. */
const SHAPES = {
  'the high bit set': ([first]) => first >= 0x80,
  'no zero and no high bit': ([first]) => first > 0 && first < 0x80,
  'a zero, then the high bit': ([first, second]) => first === 0 && second >= 0x80,
  'a zero, then no high bit': ([first, second]) => first === 0 && second < 0x80,
}

test.for(inBothRoles(ALGS))(
  '%s: the signature of a %s has one length and one spelling',
  async ([alg, , role]) => {
    const key = keyFor(alg)
    const jws = search(
      (count) => signSegments(key, role.input(key, { jti: `${count}` })),
      (one) => /[-_][^.]*$/.test(one) && signatureOf(one)[0] !== 0,
    )
    const bytes = signatureOf(jws)
    const last = String.fromCharCode(jws.charCodeAt(jws.length - 1) + 1)
    await holdToJose(role, key, {
      accepted: { 'as signed': jws },
      refused: {
        empty: resigned(jws),
        'one byte': resigned(jws, ZERO),
        half: resigned(jws, bytes.subarray(0, bytes.length / 2)),
        'without its first byte': resigned(jws, bytes.subarray(1)),
        'without its last byte': resigned(jws, bytes.subarray(0, -1)),
        'a zero before': resigned(jws, ZERO, bytes),
        'a zero after': resigned(jws, bytes, ZERO),
        twice: resigned(jws, bytes, bytes),
        'all zeros': resigned(jws, Buffer.alloc(bytes.length)),
        'all ones': resigned(jws, Buffer.alloc(bytes.length, 0xff)),
        'of other claims': resigned(signSegments(key, role.input(key)), bytes),
      },
      // Only text that encodes back to itself is base64url here.
      stricter: {
        padded: `${jws}==`,
        'in base64': jws.replace(/[^.]*$/, (text) => text.replaceAll('-', '+').replaceAll('_', '/')),
        ...(bytes.length % 3 ? { 'with spare bits set': jws.slice(0, -1) + last } : {}),
      },
    })
  },
)

test.for(inBothRoles(ECDSA))(
  '%s: r and s of a %s may have any shape, at full width',
  async ([alg, , role]) => {
    const { size } = CURVES[alg]
    const key = keyFor(alg)
    const [accepted, refused] = [{}, {}]
    for (const [shape, fits] of Object.entries(SHAPES)) {
      // The first byte of a P-521 integer is 0 or 1.
      if (alg === 'ES512' && shape === 'the high bit set') continue
      const sign = signerOf(
        alg,
        key.d,
        findScalar(alg, ({ x }) => fits(x)),
      )
      const both = search(
        (count) => sign(role.input(key, { jti: `${count}` })),
        ({ s }) => fits(toBytes(s, size)),
      )
      accepted[`r with ${shape}`] = assemble(sign(role.input(key)), size)
      accepted[`r and s with ${shape}`] = assemble(both, size)
      if (shape.startsWith('a zero')) refused[`r and s with ${shape}, stripped`] = assemble(both, size - 1)
    }
    await holdToJose(role, key, { accepted, refused })
  },
)

test.for(inBothRoles(ECDSA))('%s: r and s of a %s lie between 1 and n - 1', async ([alg, , role]) => {
  const { size, n } = CURVES[alg]
  const key = keyFor(alg)
  const { input, r, s } = signerOf(alg, key.d, SEED)(role.input(key))
  const pair = (r, s, width = size) => assemble({ input, r, s }, width)
  const der = signSegments({ ...key, signing: { dsaEncoding: 'der' } }, input)
  await holdToJose(role, key, {
    // JWS does not ask for a low s, and WebCrypto clients send both.
    accepted: { 'as signed': pair(r, s), 'the twin with n - s': pair(r, n - s) },
    refused: {
      'r = 0': pair(0n, s),
      's = 0': pair(r, 0n),
      'r = s = 1': pair(1n, 1n),
      'r = n': pair(n, s),
      's = n': pair(r, n),
      'r = s = n': pair(n, n),
      'r + n': pair(r + n, s),
      's + n': pair(r, s + n),
      'r + n and s + n, a byte wider': pair(r + n, s + n, size + 1),
      'n - r': pair(n - r, s),
      swapped: pair(s, r),
      'a zero before each': pair(r, s, size + 1),
      DER: der,
      'DER, cut to length': resigned(der, signatureOf(der).subarray(0, 2 * size)),
    },
  })
})

// A token does not sign its own key, so a key can be made to fit any s. No search would find these.
test.for(ECDSA)('%s: a tiny or huge s is good, and is not good with n added', async (alg) => {
  const { size, n } = CURVES[alg]
  const input = TOKEN.input(keyFor(alg))
  const r = toInteger(pointOf(alg, SEED).x) % n
  const [accepted, refused] = [{}, {}]
  for (const s of [1n, 0x7fn, 0x80n, 0x100n, 0x8000n, 2n ** 127n, n - 1n]) {
    const key = keyOf(alg, ((s * SEED + n - (digestOf(alg, input) % n)) * inverse(r, n)) % n)
    accepted[`s = ${s}`] = { key, jws: assemble({ input, r, s }, size) }
    refused[`s = n + ${s}`] = { key, jws: assemble({ input, r, s: s + n }, size) }
  }
  await holdToJose(TOKEN, undefined, { accepted, refused })
})

test.for(inBothRoles(RSA))('%s: a %s has the padding that its alg names', async ([alg, , role]) => {
  const key = keyFor(alg)
  const jws = search(
    (count) => signSegments(key, role.input(key, { jti: `${count}` })),
    (one) => signatureOf(one)[0] === 0,
  )
  const bytes = signatureOf(jws)
  const modulus = toInteger(Buffer.from(key.jwk.n, 'base64url'))
  const input = role.input(key)
  const salt = Number(alg.slice(2)) / 8
  const salts = alg.startsWith('PS') ? [0, 20, salt - 1, salt + 1, 254 - salt] : []
  const salted = (saltLength) => signSegments({ ...key, signing: { saltLength } }, input)
  await holdToJose(role, key, {
    accepted: { 'with a leading zero': jws },
    refused: {
      'with a second zero': resigned(jws, ZERO, bytes),
      'with the modulus added': resigned(jws, toBytes(toInteger(bytes) + modulus)),
      'the modulus': resigned(jws, toBytes(modulus)),
      ...Object.fromEntries(
        RSA.filter((one) => one !== alg).map((one) => [one, signSegments(key, input, one)]),
      ),
      ...Object.fromEntries(salts.map((length) => [`a salt of ${length} bytes`, salted(length)])),
    },
    // RFC 8017 §8 refuses this. OpenSSL lets it pass with PSS.
    noLooser: { 'with the zero stripped': resigned(jws, bytes.subarray(1)) },
  })
})

test.for(inBothRoles(['EdDSA', 'Ed25519']))('%s: S of a %s is below the order', async ([alg, , role]) => {
  const order = 2n ** 252n + 27742317777372353535851937790883648493n
  const key = keyFor(alg)
  const jws = signSegments(key, role.input(key))
  const point = signatureOf(jws).subarray(0, 32)
  const s = toInteger(signatureOf(jws).subarray(32).reverse())
  const withS = (value) => resigned(jws, point, toBytes(value, 32).reverse())
  expect(s).toBeLessThan(order)
  await holdToJose(role, key, {
    accepted: { 'as signed': withS(s) },
    refused: {
      'S + L': withS(s + order),
      'S + 8L': withS(s + 8n * order),
      'S = L': withS(order),
      'S = 0': withS(0n),
    },
  })
})
