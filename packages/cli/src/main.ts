#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs'
import { CommandError, errorMessage } from './io/errors.js'
import { didYouMean } from './io/flags.js'
import { print, printError } from './io/terminal.js'

/** Each subcommand's `command.ts` exports these two names. */
interface Command {
  HELP: string
  /** Takes the arguments after the subcommand's name, and returns the exit code. */
  run(args: string[]): Promise<number>
}

const COMMANDS = new Map<string, () => Promise<Command>>([
  ['issuer', () => import('./issuer/command.js')],
  ['request', () => import('./request/command.js')],
  ['proxy', () => import('./proxy/command.js')],
  ['check', () => import('./check/command.js')],
  ['explain', () => import('./explain/command.js')],
])

const HELP = `Call, check and debug an API that uses OAuth DPoP (RFC 9449).

Usage: dpop-guard <command> [flags]

  issuer        Run a development issuer on this machine
  request URL   Call a protected route, as curl would if it knew DPoP
  proxy URL     Let curl, Postman or a browser call an API as if it had no DPoP
  check URL     Test that a running API refuses stolen tokens and replayed proofs
  explain       Say why a pasted request or curl command was refused

Examples:
  dpop-guard issuer
  dpop-guard request http://localhost:3000/orders --scope orders:read
  dpop-guard proxy http://localhost:3000 --scope orders:read --login code
  dpop-guard check http://localhost:3000/orders --scope orders:read
  dpop-guard explain < request.txt

"dpop-guard <command> --help" lists a command's flags.
The exit code is 0 for success, 1 for a refusal or failed check, and 2 for a usage or connection error.`

function readVersion(): string {
  let manifest = new URL('../package.json', import.meta.url)
  // The root package holds this file one folder deeper than @dpop-guard/cli does.
  if (!existsSync(manifest)) manifest = new URL('../../package.json', import.meta.url)
  return (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version
}

async function loadCommand(name: string): Promise<Command> {
  const importCommand = COMMANDS.get(name)
  if (importCommand) return importCommand()

  const names = [...COMMANDS.keys()]
  const list = `The commands are: ${names.join(', ')}.`
  if (name.startsWith('-')) throw new CommandError(`expected a command before ${name.split('=')[0]}. ${list}`)
  throw new CommandError(`"${name}" is not a command.${didYouMean(name, names)} ${list}`)
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    process.stderr.write(`${HELP}\n`)
    return 2
  }
  if (name === '--version' || name === '-v') {
    print(readVersion())
    return 0
  }
  if (['help', '--help', '-h'].includes(name)) {
    const [topic] = args
    print(topic ? (await loadCommand(topic)).HELP : HELP)
    return 0
  }

  const command = await loadCommand(name)
  if (args.includes('--help') || args.includes('-h')) {
    print(command.HELP)
    return 0
  }
  return command.run(args)
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A program such as `head` closes the pipe once it has read enough, which is not an error.
  if (error.code === 'EPIPE') return
  printError(`cannot write the output: ${error.message}`)
  process.exit(2)
})

try {
  process.exitCode = await main(process.argv.slice(2))
} catch (error) {
  printError(errorMessage(error))
  process.exitCode = error instanceof CommandError ? error.exitCode : 2
}
