import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { inject } from 'vitest'
import { readManifest } from '../../scripts/packages.ts'
import { tempFolder } from '../support/daemons.ts'
import { shell } from './shell.ts'

export const WORK = inject('work')
export const ROOT = readManifest('.')

/** A folder that holds only `node`, for the tools that do not run on Node 20. */
export const NODE_24_BIN = join(WORK, 'node-24', 'bin')

/** The root package's tarball, from `npm run pack`. */
export const TARBALL = join(WORK, `dpop-guard-${ROOT.version}.tgz`)

/** The tarballs of separate packages, by folder name. */
export const tarballs = (...names) =>
  names.map((name) => join(WORK, `dpop-guard-${name}-${ROOT.version}.tgz`)).join(' ')

/** A user's project outside this repository, as a function that runs a command in it. */
export function project(files, env = {}) {
  const folder = tempFolder()
  for (const [name, text] of Object.entries({ 'package.json': '{ "private": true }', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  return (command, more = {}) => shell(command, folder, { ...env, ...more })
}
