// Text from a server, token or paste must pass through `sanitize` or `redactSecrets` before it is printed.

/** Redacting a shorter string would garble ordinary words. */
const MIN_SECRET_LENGTH = 8
/**
 * The proxy keeps signing new proofs for as long as it runs, so only this many of the newest secrets are
 * remembered.
 */
const MAX_SECRETS = 1000
const JWT = /eyJ[\w-]{8}[\w.-]*/g
/** Control characters, formatting characters, and line and paragraph separators. */
const INVISIBLE_CHARACTER = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu

const secrets = new Set<string>()

/** Keeps a token or proof out of later output. Its signature is redacted even where it appears alone. */
export function registerSecret(secret: string): void {
  const signature = secret.slice(secret.lastIndexOf('.') + 1)
  for (const text of [secret, signature]) {
    secrets.delete(text)
    if (text.length >= MIN_SECRET_LENGTH) secrets.add(text)
  }
  for (const oldest of secrets) {
    if (secrets.size <= MAX_SECRETS) break
    secrets.delete(oldest)
  }
}

/** Replaces the registered secrets, and changes nothing else. */
export function redactSecrets(text: string): string {
  let redacted = text
  for (const secret of secrets) redacted = redacted.replaceAll(secret, '[redacted]')
  return redacted
}

/** Writes a character as JSON would escape it, such as `\u001b`. */
export function escapeCharacter(character: string): string {
  return character.replace(/./gs, (codeUnit) => `\\u${codeUnit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** Turns untrusted text into one line that holds no secret, no JWT and no terminal escape sequence. */
export function sanitize(text: string, maxLength = 2000): string {
  const line = redactSecrets(text).replace(JWT, '[redacted]').replace(INVISIBLE_CHARACTER, escapeCharacter)
  return line.length > maxLength ? `${line.slice(0, maxLength)}...` : line
}
