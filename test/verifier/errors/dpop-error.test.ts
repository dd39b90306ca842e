import { DpopError } from '@dpop-guard/verifier'
import { expect, test } from 'vitest'

test("a DpopError captures no stack, and leaves other errors' stacks as they were", () => {
  const limit = Error.stackTraceLimit
  expect(new DpopError('proof_replayed').stack).not.toMatch(/\n +at /)
  expect(Error.stackTraceLimit).toBe(limit)
  expect(new Error('other').stack).toMatch(/\n +at /)
})
