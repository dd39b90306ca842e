import { optionError, validateSeconds } from '@dpop-guard/verifier/internal'

interface CommonOptions {
  prefix: string
  timeout: number
}

/** Reads the options that the replay store and the revocation list both have. */
export function readCommonOptions(options: { prefix?: unknown; timeout?: unknown }): CommonOptions {
  const { prefix = 'dpop:' } = options
  if (typeof prefix !== 'string') throw optionError('prefix', 'must be a string')
  const timeout = validateSeconds(options.timeout, 'timeout', 1, 'above 0')
  if (timeout > 5) throw optionError('timeout', 'must be at most 5 seconds (not milliseconds)')
  return { prefix, timeout }
}
