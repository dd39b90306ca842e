/**
 * Ends the command with a message. The exit code is 1 for a refusal, and 2 for a usage or connection error.
 */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly exitCode: 1 | 2 = 2,
  ) {
    super(message)
  }
}

/** Returns only the error's message, because the `cause` of a library's error can hold a token. */
export function errorMessage(error: unknown): string {
  if (error instanceof Error) return error.message.replace(/^dpop-guard: /, '')
  return String(error)
}
