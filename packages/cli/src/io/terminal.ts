import { sanitize } from './sanitize.js'

const ANSI_CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 }
const MIN_WRAP_WIDTH = 30

export type Colour = keyof typeof ANSI_CODES

let outputEndsMidLine = false

/** Colours the text, unless the output is not a terminal or the user has turned colours off. */
export function colour(name: Colour, text: string): string {
  const { NO_COLOR, TERM } = process.env
  if (!process.stdout.isTTY || NO_COLOR !== undefined || TERM === 'dumb') return text
  return `\x1b[${ANSI_CODES[name]}m${text}\x1b[0m`
}

/**
 * Wraps text that starts at column `indent` to the terminal's width. A pipe has no width, and gets one line.
 */
export function wrap(text: string, indent: number): string {
  const width = (process.stdout.columns ?? 0) - indent
  if (width < MIN_WRAP_WIDTH) return text
  // A line is as many whole words as fit, or else one word that is too long to fit.
  const lines = text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, 'g')) ?? []
  return lines.join(`\n${' '.repeat(indent)}`)
}

/** Prints a line as it is. The caller must sanitize any untrusted text in it. */
export function print(text = ''): void {
  process.stdout.write(`${text}\n`)
}

/** Like `print`, on standard error, so that the line stays out of a piped body or report. */
export function printNotice(text: string): void {
  process.stderr.write(`${text}\n`)
}

/** Records that the output does not end in a newline, so that an error message starts a line of its own. */
export function markOutputEndsMidLine(): void {
  outputEndsMidLine = true
}

/** Sanitizes a message and prints it on standard error. */
export function printError(message: string): void {
  const newline = outputEndsMidLine ? '\n' : ''
  printNotice(`${newline}dpop-guard: ${sanitize(message)}`)
}
