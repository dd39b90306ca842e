// Splits a command into words as its shell would. Nothing is expanded or run.
import { CommandError } from '../../io/errors.js'

/** In a word, this character marks where the shell would put the value of a variable or the output of a command. */
export const EXPANSION_MARK = '\ufffc'

const UNCLOSED_QUOTE = 'the curl command has a quote that is never closed. Was the paste cut off?'
const ANSI_C_ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' }

/** Matches the next piece of a bash command. Each kind of piece but the last has one group. */
const BASH_PIECE = new RegExp(
  [
    /\$'((?:[^'\\]|\\.)*)'/, // $'ANSI-C quoted'
    /'([^']*)'/, // 'single-quoted'
    /"((?:[^"\\]|\\.)*)"/, // "double-quoted"
    /\\(.?)/, // an escaped character
    /(['"])/, // a quote that is never closed
    /(\$(?=[\w{(])|`)/, // the start of a variable or of a command substitution
    /./, // any other character
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'gsy',
)

/** Matches a quote with the backslashes before it, other backslashes, one space, or ordinary text. */
const WINDOWS_PIECE = /(\\*)"|\\+|\s|[^\s"\\]+/gy

/** Returns the words of the first command in the text, which may be written for bash, cmd or PowerShell. */
export function splitShellWords(text: string): string[] {
  // A paste may gain spaces after a line's continuation mark, gain blank lines, or lose the marks altogether.
  // So a line that starts with a flag is always joined to the one before.
  const joined = text.replace(/ [\\^`][ \t]*\n\s*(?=-)/g, ' ').replace(/\n[ \t]*(?=--?[a-zA-Z][\w-]* )/g, ' ')

  // Only cmd puts a caret before a double quote or at the end of a line.
  const isForCmd = /^[^']*?\s\^(?:"| *\n)/.test(text)
  if (isForCmd) return splitWindowsArguments(removeCmdEscapes(joined))
  // PowerShell continues a line with a backtick. Otherwise its quoting is close enough to bash's.
  return splitBashWords(joined.replace(/ `\n/g, ' '))
}

function splitBashWords(text: string): string[] {
  const words: string[] = []
  // This is undefined between words. An empty string is a word, as in `-d ''`.
  let word: string | undefined

  for (const [piece, ansiC, singleQuoted, doubleQuoted, escaped, unclosedQuote, expansion] of text.matchAll(
    BASH_PIECE,
  )) {
    if (unclosedQuote) throw new CommandError(UNCLOSED_QUOTE)
    if (escaped === '\n') continue
    if (/^[\n;|]$/.test(piece)) break
    // These characters end the command only at the start of a word, so that an unquoted URL keeps its query.
    if (word === undefined && /^[&#>]$/.test(piece)) break
    if (/^\s$/.test(piece)) {
      if (word !== undefined) words.push(word)
      word = undefined
      continue
    }

    word ??= ''
    if (ansiC !== undefined) word += ansiC.replace(/\\(u\w{4}|x\w\w|[0-7]{1,3}|.)/gs, decodeAnsiCEscape)
    else if (singleQuoted !== undefined) word += singleQuoted
    else if (doubleQuoted !== undefined) word += decodeDoubleQuoted(doubleQuoted)
    else if (expansion !== undefined) word += EXPANSION_MARK
    else if (escaped !== undefined) word += escaped
    else word += piece
  }
  if (word !== undefined) words.push(word)
  return words
}

function decodeDoubleQuoted(text: string): string {
  return text.replace(/\\([\n$`"\\])|\$(?=[\w{(])|`/g, (_match, escaped: string | undefined) => {
    if (escaped === undefined) return EXPANSION_MARK
    return escaped === '\n' ? '' : escaped
  })
}

/**
 * `code` is what follows the backslash: octal digits, `x` or `u` with hexadecimal digits, or one character.
 */
function decodeAnsiCEscape(_match: string, code: string): string {
  if (/^[0-7]/.test(code)) return String.fromCharCode(Number.parseInt(code, 8))
  if (code.length > 1) return String.fromCharCode(Number.parseInt(code.slice(1), 16))
  return ANSI_C_ESCAPES[code] ?? code
}

/**
 * Does what cmd does before it starts a program: an unquoted `&` or `|` ends the command, and a caret escapes
 * the next character. Unlike cmd, it also removes carets inside quotes, where older Chrome writes them.
 */
function removeCmdEscapes(text: string): string {
  let commandLine = ''
  let inQuotes = false
  for (const [piece, escaped] of text.matchAll(/\^\n?(.?)|./gsy)) {
    if (piece === '\n') break
    if (!inQuotes && /^[&|]$/.test(piece)) break
    if (piece === '"') inQuotes = !inQuotes
    commandLine += escaped ?? piece
  }
  return commandLine
}

/** Splits a command line as a Windows program does, where a backslash escapes only before a quote. */
function splitWindowsArguments(commandLine: string): string[] {
  const words: string[] = []
  // This is undefined between words. An empty string is a word, as in `-d ""`.
  let word: string | undefined
  let inQuotes = false

  for (const [piece, backslashesBeforeQuote] of commandLine.matchAll(WINDOWS_PIECE)) {
    if (!inQuotes && /^\s$/.test(piece)) {
      if (word !== undefined) words.push(word)
      word = undefined
      continue
    }

    word ??= ''
    if (backslashesBeforeQuote === undefined) {
      word += piece
      continue
    }
    // Each pair of backslashes stands for one. If one is left over, it makes the quote an ordinary character.
    word += '\\'.repeat(Math.floor(backslashesBeforeQuote.length / 2))
    if (backslashesBeforeQuote.length % 2 === 1) word += '"'
    else inQuotes = !inQuotes
  }
  if (inQuotes) throw new CommandError(UNCLOSED_QUOTE)
  if (word !== undefined) words.push(word)
  // A Windows command line cannot hold a NUL character.
  return words.map((text) => text.replaceAll('\0', ''))
}
