// `npm run bench`: starts run.ts on the version of Node that is to be measured.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { flags } from './flags.ts'

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

function nodeBinary(major: number): string {
  if (process.version.startsWith(`v${major}.`)) return process.execPath
  if (process.platform !== 'linux') throw new Error(`Run this on Node ${major}. Only on Linux is it fetched.`)
  const cache = path(`../../node_modules/.cache/node-${major}`)
  const binary = `${cache}/bin/node`
  if (!existsSync(binary)) {
    execFileSync(path('../../.ci/install-node'), [String(major), cache], { stdio: 'inherit' })
  }
  return binary
}

const args = ['--expose-gc', '--import', 'tsx', path('run.ts'), ...process.argv.slice(2)]
const { status, error } = spawnSync(nodeBinary(flags.node), args, { stdio: 'inherit' })
if (error) throw error
process.exit(status ?? 1)
