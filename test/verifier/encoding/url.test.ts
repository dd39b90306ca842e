import { createVerifier } from '@dpop-guard/verifier'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { API, credentials, makeToken, trusting, verdict } from '../../support/signing.ts'

/** Each row is one character's spellings. Two rows never mean the same. */
const LETTERS = [
  ['a', '%61'],
  ['A', '%41'],
  ['~', '%7E', '%7e'],
  ['/'],
  ['%2F', '%2f'],
  ['@'],
  ['%40'],
  ['+'],
  ['%2B'],
  [';'],
  ['%3F'],
  ['%23'],
  [' ', '%20'],
  ['|', '%7c'],
  ['\\', '%5C'],
  ['é', '%C3%A9', '%c3%a9'],
  ['😀', '%F0%9F%98%80'],
  ['%2561'],
  ['x.', 'x%2e'],
]
const verifier = createVerifier({ ...trusting, publicUrl: API })
const token = makeToken()
const runs = { seed: 9449, numRuns: 1500 }
const path = fc.array(fc.nat(LETTERS.length - 1), { maxLength: 4 })
const choices = fc.array(fc.nat(5), { minLength: 5, maxLength: 5 })
const spell = (letters, picks) =>
  `/${letters.map((letter, at) => LETTERS[letter][picks[at] % LETTERS[letter].length]).join('')}`
const check = (htu, url) => verdict(verifier, credentials(token, { htu }), { url })

test('equivalent URLs match', async () => {
  const origin = fc.constantFrom(
    API,
    'HTTPS://API.Example.com',
    `${API}:443`,
    `${API}:`,
    'https://%61pi.example.com',
    `${API}/x/..`,
    `${API}/.`,
  )
  const tail = fc.constantFrom('', '?', '?a=/b', '#c?d')
  const property = fc.asyncProperty(
    origin,
    path,
    choices,
    choices,
    tail,
    tail,
    async (start, letters, one, other, tailOne, tailOther) => {
      expect(await check(start + spell(letters, one) + tailOne, spell(letters, other) + tailOther)).toBe('ok')
    },
  )
  await fc.assert(property, runs)
})

test('paths that differ by one character never match', async () => {
  const property = fc.asyncProperty(
    path,
    fc.nat(4),
    fc.nat(1),
    fc.nat(LETTERS.length - 1),
    choices,
    choices,
    async (letters, at, removed, added, one, other) => {
      const changed = letters.toSpliced(at, removed, added)
      fc.pre(String(changed) !== String(letters))
      expect(await check(API + spell(letters, one), spell(changed, other))).toBe('proof_htu_mismatch')
    },
  )
  await fc.assert(property, runs)
})

test('another origin never matches', async () => {
  const affix = fc.constantFrom('', 'a', 'a.', '.a', '@', '@a', ':1', '\\', '%2F', '\t', '/')
  const property = fc.asyncProperty(affix, affix, async (before, after) => {
    fc.pre(before + after !== '')
    expect(await check(`https://${before}api.example.com${after}/orders`, '/orders')).toBe(
      'proof_htu_mismatch',
    )
  })
  await fc.assert(property, { ...runs, numRuns: 400 })
})
