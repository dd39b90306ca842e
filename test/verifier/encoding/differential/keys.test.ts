// A key is a client's, in a proof's header, or an issuer's, in a JWK Set. The true private key signs.
import { test } from 'vitest'
import { encode, issuerKey, makeKey, signSegments } from '../../../support/signing.ts'
import { assemble, CURVES, findScalar, keyOf, signerOf, toBytes, toInteger } from './curves.ts'
import { holdToJose, inBothRoles, PROOF } from './judge.ts'

const ZERO = Buffer.of(0)
const join = (...parts) => Buffer.concat(parts)

/** A bad key must fail at its import: that some signature then fails proves nothing. */
const unusable = (role) => (role === PROOF ? 'proof_key_invalid' : 'token_key_unknown')

function stating(role, trueKey, members, sign = signSegments) {
  const texts = Object.entries(members).map(([name, value]) => [
    name,
    Buffer.isBuffer(value) ? encode(value) : value,
  ])
  const key = { ...trueKey, jwk: { ...trueKey.jwk, ...Object.fromEntries(texts) } }
  return { key, jws: sign(key, role.input(key)) }
}

function misspelt(role, key, member) {
  const text = key.jwk[member]
  const spellings = {
    padded: `${text}=`,
    'in base64': Buffer.from(text, 'base64url').toString('base64'),
    'with a space': `${text.slice(0, 9)} ${text.slice(9)}`,
    'with a stray character': `${text.slice(0, 9)}!${text.slice(9)}`,
    'with its last character raised':
      text.slice(0, -1) + String.fromCharCode(text.charCodeAt(text.length - 1) + 1),
  }
  return Object.fromEntries(
    Object.entries(spellings).map(([name, value]) => [
      `${member} ${name}`,
      stating(role, key, { [member]: value }),
    ]),
  )
}

test.for(inBothRoles(Object.keys(CURVES)))(
  '%s: the key of a %s is a point of the curve',
  async ([alg, , role]) => {
    const { size, p } = CURVES[alg]
    const key = keyOf(alg, 9449n)
    const { x, y } = key
    const plus = (bytes, more) => toBytes(toInteger(bytes) + more, size)
    const as = (members, sign) => stating(role, key, members, sign)
    // Were the point at infinity imported, this would be its good signature.
    const forge = (_key, input) => assemble(signerOf(alg, 0n, 9449n)(input), size)
    const other = keyOf(alg === 'ES256' ? 'ES384' : 'ES256', 9449n)
    const refused = {
      'x + 1': as({ x: plus(x, 1n) }),
      'y + 1': as({ y: plus(y, 1n) }),
      swapped: as({ x: y, y: x }),
      'x + p': as({ x: plus(x, p) }),
      'y + p': as({ y: plus(y, p) }),
      'x = p': as({ x: toBytes(p) }),
      'y = p': as({ y: toBytes(p) }),
      'y = 0': as({ y: Buffer.alloc(size) }),
      'infinity as zeros': as({ x: Buffer.alloc(size), y: Buffer.alloc(size) }, forge),
      'infinity as one zero': as({ x: ZERO, y: ZERO }, forge),
      'infinity as nothing': as({ x: '', y: '' }, forge),
      'no y': as({ y: undefined }),
      'y as a sign bit': as({ y: true }),
      // Joined, the next three begin with the bytes of the true point.
      'a byte of x moved to y': as({ x: x.subarray(0, -1), y: join(x.subarray(-1), y) }),
      'the whole point in x': as({ x: join(x, y), y: '' }),
      'a byte after y': as({ y: join(y, ZERO) }),
      'the whole point in x, and again in y': as({ x: join(x, y), y: join(x, y) }),
      'a point of another curve': as({ x: other.x, y: other.y }),
      'another curve, by name too': stating(role, { ...other, alg }, {}),
      'the name of another curve': as({ crv: 'secp256k1' }),
    }
    await holdToJose(role, key, { accepted: { 'as it is': as({}) }, refused }, unusable(role))
    await holdToJose(role, key, {
      refused: { 'the opposite point': as({ y: toBytes(p - toInteger(y), size) }) },
      asJose: { ...misspelt(role, key, 'x'), ...misspelt(role, key, 'y') },
    })
  },
)

test.for(inBothRoles(Object.keys(CURVES)))('%s: a %s key may have leading zeros', async ([alg, , role]) => {
  const withZero = (name) =>
    keyOf(
      alg,
      findScalar(alg, (point) => point[name][0] === 0),
    )
  const [lowX, lowY] = [withZero('x'), withZero('y')]
  const padded = { x: join(ZERO, lowX.x), y: join(ZERO, lowX.y) }
  await holdToJose(role, undefined, {
    accepted: { 'x with a zero': stating(role, lowX, {}), 'y with a zero': stating(role, lowY, {}) },
    // RFC 7518 §6.2.1.2 asks for full width, but a library that writes big integers gives these.
    asJose: {
      'x stripped': stating(role, lowX, { x: lowX.x.subarray(1) }),
      'y stripped': stating(role, lowY, { y: lowY.y.subarray(1) }),
      'a zero before x': stating(role, lowX, { x: padded.x }),
      'a zero before y': stating(role, lowX, { y: padded.y }),
    },
  })
  // A client's coordinates of equal length are imported as a raw point, which has one width.
  const wide = { 'a zero before both': stating(role, lowX, padded) }
  await holdToJose(role, undefined, role === PROOF ? { stricter: wide } : { asJose: wide })
})

test.for(inBothRoles(['EdDSA', 'Ed25519']))('%s: the key of a %s has 32 bytes', async ([alg, , role]) => {
  const key = makeKey(alg)
  const x = Buffer.from(key.jwk.x, 'base64url')
  const as = (members, sign) => stating(role, key, members, sign)
  const refused = {
    empty: as({ x: '' }),
    short: as({ x: x.subarray(1) }),
    'a zero before': as({ x: join(ZERO, x) }),
    'a zero after': as({ x: join(x, ZERO) }),
    X25519: as({ crv: 'X25519' }),
    Ed448: as({ crv: 'Ed448' }),
  }
  await holdToJose(role, key, { accepted: { 'as it is': as({}) }, refused }, unusable(role))

  // With the neutral point as the key, R = neutral and S = 0 fit any message.
  const point = (y) => toBytes(y, 32).reverse()
  const forge = (_key, input) => `${input}.${encode(join(point(1n), Buffer.alloc(32)))}`
  await holdToJose(role, key, {
    refused: { 'off the curve': as({ x: point(2n) }, forge) },
    noLooser: {
      neutral: as({ x: point(1n) }, forge),
      'neutral, with p added': as({ x: point(2n ** 255n - 18n) }, forge),
    },
    asJose: misspelt(role, key, 'x'),
  })
})

const smallKey = makeKey('RS256', { modulusLength: 2040 })
const cubingKey = makeKey('RS256', { publicExponent: 3 })

test.for(inBothRoles(['RS256', 'PS256']))('%s: the key of a %s has 2048 bits', async ([alg, , role]) => {
  const [key, small, cubing] = [issuerKey, smallKey, cubingKey].map((one) => ({ ...one, alg }))
  const padded = ({ jwk }) => ({ n: join(ZERO, Buffer.from(jwk.n, 'base64url')) })
  const as = (members) => stating(role, key, members)
  await holdToJose(role, key, {
    accepted: { 'as it is': as({}) },
    refused: {
      '2040 bits': stating(role, small, {}),
      '2040 bits and a zero': stating(role, small, padded(small)),
      'no modulus': as({ n: '' }),
      'e = 0': as({ e: ZERO }),
      'e = 1': as({ e: Buffer.of(1) }),
    },
    asJose: { 'a zero before n': as(padded(key)), 'a zero before e': as({ e: Buffer.of(0, 1, 0, 1) }) },
  })
  // A client's RSA key is measured before its import, and may not have a small exponent.
  const odd = { 'e = 3': stating(role, cubing, {}), ...misspelt(role, key, 'n') }
  await holdToJose(role, key, role === PROOF ? { stricter: odd } : { asJose: odd })
})
