import { expect } from 'vitest'
import { sha256 } from './signing.ts'

/** Adds the same keys through all the replay stores at once. Each key must be new to exactly one of them. */
export async function expectOneWinnerEach(stores) {
  const keys = Array.from({ length: 200 }, (_, index) => sha256(String(index)))
  const winners = await Promise.all(
    keys.map(
      async (key) => (await Promise.all(stores.map((store) => store.add(key, 60)))).filter(Boolean).length,
    ),
  )
  expect(new Set(winners)).toEqual(new Set([1]))
}
