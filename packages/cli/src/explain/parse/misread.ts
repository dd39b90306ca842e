// The parsers skip text that they do not understand, so that a paste may have a prompt or prose around it.
// If they have skipped or mangled a credential, a verdict would blame the request for our own misreading.
import { CommandError } from '../../io/errors.js'
import { credentialValues, type PastedRequest } from './pasted-request.js'

/** Matches what JSON, a table or a program puts between a header's name and its value. */
const SEPARATOR = String.raw`\W{1,80}(?:value\W{1,10})?`
/** Each pattern matches the header's name and the start of its value, in any notation. */
const CREDENTIAL_IN_ANY_NOTATION = {
  Authorization: new RegExp(String.raw`(?<![a-z-])authorization${SEPARATOR}(?:dpop|bearer) +[^\s,]`, 'i'),
  // The word DPoP right after Authorization is the scheme, and not the header.
  DPoP: new RegExp(String.raw`(?<![a-z-])dpop(?<!authorization\W{1,10}dpop)${SEPARATOR}eyJ`, 'i'),
}
/** Matches what stands for a value that was left out: an ellipsis, ***, [redacted], <token>, {{token}} or %TOKEN%. */
const PLACEHOLDER = /…|\.{3}|\*{3}|\[[\w ]{1,40}\]|<[\w -]{1,40}>|\{\{|%[A-Z_]{3,40}%/i

/** `text` is the whole paste, from which `request` was parsed. */
export function throwIfCredentialsWereMisread({ headers }: PastedRequest, text: string): void {
  for (const [name, pattern] of Object.entries(CREDENTIAL_IN_ANY_NOTATION)) {
    if (headers.has(name.toLowerCase()) || !pattern.test(text)) continue
    throw new CommandError(
      `cannot read the ${name} header where it stands in the paste. Give one request, with each header ` +
        "as -H 'Name: value' in a curl command, or as a line Name: value right under the request line.",
    )
  }

  // A client whose token is an object really sends this text, and the verifier reports that.
  const values = credentialValues(headers).filter((value) => !value.includes('[object '))
  if (values.some((value) => PLACEHOLDER.test(value))) {
    throw new CommandError(
      'the token or proof in the paste is shortened, redacted or a placeholder. Give the whole value that was sent.',
    )
  }
}
