import { optionError } from '../config/validate.js'
import { isObject } from '../encoding/json.js'
import { invokeCallback } from '../errors/callback.js'
import { Refusal } from '../errors/refusal.js'
import type { Claims } from './identity.js'
import { copyClaims, type TokenRecord } from './record.js'

const MAX_PATHS_NAMED = 5

interface SchemaIssue {
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

type SchemaResult = { readonly value?: unknown; readonly issues?: readonly SchemaIssue[] | undefined }

interface ZodSchema {
  safeParseAsync(value: unknown): Promise<{ success: boolean; error?: SchemaResult }>
}

/** The part of a Standard Schema (https://standardschema.dev) that we use. */
export interface StandardSchema {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>
  }
}

export function validateSchema(schema: StandardSchema | undefined): StandardSchema | undefined {
  if (schema === undefined || typeof schema?.['~standard']?.validate === 'function') return schema
  throw optionError(
    'token.schema',
    'must be a Standard Schema, such as z.object({ ... }) from zod 3.24 or later',
  )
}

/** Runs `token.schema`. It gets a copy of the claims and its output is dropped, so it can change nothing. */
export async function checkSchema(record: TokenRecord, schema: StandardSchema): Promise<void> {
  const result = await invokeCallback('token.schema', () => validate(schema, copyClaims(record)))
  if (result?.issues) {
    // A library's messages may quote a claim's value, so only the paths are reported.
    const paths = [...new Set(result.issues.map(describePath))].slice(0, MAX_PATHS_NAMED)
    throw new Refusal('token_claim_invalid', { detail: `token.schema refused ${paths.join(', ')}` })
  }
  if (!isObject(result) || !('value' in result)) {
    throw new Refusal('callback_failed', { detail: 'token.schema gave neither a value nor issues' })
  }
}

/**
 * The standard `validate` of zod 3 and 4 first tries a schema synchronously, and drops the promise of an async
 * refinement, whose rejection would end the process. See https://github.com/colinhacks/zod/issues/6610.
 */
function validate(schema: StandardSchema, claims: Claims): SchemaResult | Promise<SchemaResult> {
  const zod = schema as Partial<ZodSchema>
  if (typeof zod.safeParseAsync !== 'function') return schema['~standard'].validate(claims)
  return zod
    .safeParseAsync(claims)
    .then(({ success, error }) => (success ? { value: claims } : { issues: error?.issues }))
}

function describePath({ path = [] }: SchemaIssue): string {
  if (path.length === 0) return 'the claims as a whole'
  const keys = Array.from(path, (segment) => (typeof segment === 'object' ? segment.key : segment))
  return keys.map(String).join('.')
}
