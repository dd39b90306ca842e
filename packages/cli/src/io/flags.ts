import { parseArgs } from 'node:util'
import { CommandError } from './errors.js'

const LOOKS_LIKE_FLAG = /^--?[a-z][a-z-]*(?:=|$)/i

interface FlagDefinition {
  type: 'string' | 'boolean'
  short?: string
  multiple?: boolean
}

type FlagDefinitions = Record<string, FlagDefinition>
type StringValue<Flag> = Flag extends { multiple: true } ? string[] : string
type FlagValue<Flag> = Flag extends { type: 'boolean' } ? boolean : StringValue<Flag>

/** The value of each flag that was given. */
export type FlagValues<Flags extends FlagDefinitions> = { [Name in keyof Flags]?: FlagValue<Flags[Name]> }

/** Parses a subcommand's arguments. An error names the flag but never its value, which may be a secret. */
export function parseFlags<Flags extends FlagDefinitions>(
  command: string,
  args: string[],
  flags: Flags,
): { values: FlagValues<Flags>; positionals: string[] } {
  // Strict mode is off, so that the loop below can report mistakes in our own words.
  const { values, positionals, tokens } = parseArgs({ args, options: flags, strict: false, tokens: true })
  const usageError = (problem: string): CommandError =>
    new CommandError(`${problem} See "dpop-guard ${command} --help".`)
  const seen = new Set<string>()

  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    const flag = Object.hasOwn(flags, name) ? flags[name] : undefined
    if (!flag) throw usageError(`${rawName} is not a flag of "${command}".${unknownFlagHint(rawName, flags)}`)
    if (flag.type === 'boolean') {
      if (value !== undefined) throw usageError(`${rawName} takes no value.`)
      continue
    }
    if (value === undefined) throw usageError(`${rawName} needs a value.`)
    // In `--scope --json`, `parseArgs` takes the second flag for the value of the first.
    if (!inlineValue && LOOKS_LIKE_FLAG.test(value)) throw usageError(`${rawName} needs a value.`)
    if (seen.has(name) && !flag.multiple) throw usageError(`${rawName} is given twice.`)
    seen.add(name)
  }
  return { values: values as FlagValues<Flags>, positionals }
}

function unknownFlagHint(typed: string, flags: FlagDefinitions): string {
  if (typed.includes('secret')) return ' Set DPOP_CLIENT_SECRET, as other users can read a command line.'
  const known = Object.keys(flags).map((name) => `--${name}`)
  return didYouMean(typed, known)
}

/**
 * Suggests the known word that has the same letters as the typed one, or else the same first three.
 * Returns a sentence with a leading space, or an empty string if no word is close.
 */
export function didYouMean(typed: string, known: string[]): string {
  const letters = (word: string): string => word.toLowerCase().replace(/[-_]/g, '')
  const sortedLetters = (word: string): string => [...letters(word)].sort().join('')
  const anagram = known.find((word) => sortedLetters(word) === sortedLetters(typed))
  const samePrefix = known.find((word) => letters(word).slice(0, 3) === letters(typed).slice(0, 3))
  const suggestion = anagram ?? samePrefix
  return suggestion ? ` Did you mean ${suggestion}?` : ''
}
