// The layers of docs/architecture.md.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'

const ROOT = 'packages/verifier/src'
/** From the top down. A folder may import only from those after it. */
const LAYERS = [
  ...'api middleware core'.split(' '),
  ...'requirements revocation proof replay token issuer'.split(' '),
  ...'request config logging errors encoding runtime'.split(' '),
]

const layerOf = (file) => file.split('/')[0]
const files = readdirSync(ROOT, { recursive: true }).filter(
  (file) => file.endsWith('.ts') && file.includes('/'),
)
const importsOf = (file) =>
  [...readFileSync(join(ROOT, file), 'utf8').matchAll(/(?:^\}|^import .*|^export .*) from '(.+)'$/gm)].map(
    ([, from]) => from,
  )

test('every folder of the verifier is a layer', () => {
  expect(new Set(files.map(layerOf))).toEqual(new Set(LAYERS))
})

test('imports point down, type imports included', () => {
  const upward = files.flatMap((file) =>
    importsOf(file)
      .filter((from) => from.startsWith('.'))
      .map((from) => join(dirname(file), from))
      .filter((target) => LAYERS.indexOf(layerOf(target)) < LAYERS.indexOf(layerOf(file)))
      .map((target) => `${file} imports ${target}`),
  )
  expect(upward).toEqual([])
})

test('only runtime/crypto.ts imports node:crypto', () => {
  expect(files.filter((file) => importsOf(file).includes('node:crypto'))).toEqual(['runtime/crypto.ts'])
})
