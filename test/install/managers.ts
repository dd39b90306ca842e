// The package managers that docs/install.md names. Each comes from the npm registry, for Linux.
import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { NODE_24_BIN, WORK } from './consumer.ts'
import { ENV, PNPM_RELEASE, shell } from './shell.ts'

const BUN = `@oven/bun-linux-${process.arch.replace('arm64', 'aarch64')}`
const registry = (await shell('npm config get registry --silent', WORK)).trim()

/** `scriptsOff` is the environment that turns install scripts off. `run` starts a command of the project's. */
export const MANAGERS = {
  'npm 11': { from: 'npm@11', run: 'npx --no --', scriptsOff: { npm_config_ignore_scripts: 'true' } },
  'npm 12': {
    from: 'npm@12',
    // It does not run on Node 20.
    path: `${NODE_24_BIN}:${ENV.PATH}`,
    run: 'npx --no --',
    scriptsOff: { npm_config_ignore_scripts: 'true' },
  },
  'pnpm 12': { from: PNPM_RELEASE, run: 'pnpm exec', scriptsOff: { pnpm_config_ignore_scripts: 'true' } },
  'Yarn 1': {
    from: 'yarn@1',
    run: 'yarn --silent',
    scriptsOff: { YARN_IGNORE_SCRIPTS: 'true' },
    env: {
      YARN_REGISTRY: registry,
      YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
      YARN_CACHE_FOLDER: join(WORK, 'yarn-1-cache'),
    },
  },
  'Yarn 4': {
    from: '@yarnpkg/cli-dist@4',
    run: 'yarn',
    // Under Plug'n'Play there is no node_modules.
    node: 'yarn node',
    scriptsOff: { YARN_ENABLE_SCRIPTS: 'false' },
    env: {
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_ENABLE_TELEMETRY: 'false',
      YARN_GLOBAL_FOLDER: join(WORK, 'yarn-4-cache'),
    },
  },
  'Bun 1': {
    from: `${BUN}@1`,
    bin: `${BUN}/bin`,
    run: 'bun run',
    flag: '--ignore-scripts',
    env: { BUN_CONFIG_REGISTRY: registry, BUN_INSTALL_CACHE_DIR: join(WORK, 'bun-cache') },
  },
}

const installing = new Map()

/** Fetches a package manager, and gives the environment in which its usual command starts it. */
export async function environmentOf(name) {
  const { from, bin = '.bin', path = ENV.PATH, env } = MANAGERS[name]
  const folder = join(WORK, name.replace(' ', '-'))
  mkdirSync(folder, { recursive: true })
  if (!installing.has(name)) installing.set(name, shell(`npm install --prefix . ${from}`, folder))
  await installing.get(name)

  const result = { ...env, PATH: `${join(folder, 'node_modules', bin)}:${path}` }
  const [command, major] = name.toLowerCase().split(' ')
  const version = await shell(`${command} --version`, WORK, result)
  if (!version.startsWith(`${major}.`)) throw new Error(`Expected ${name}, but started ${version}`)
  return result
}

/** Each [package manager, command] in the table under a heading of docs/install.md. */
export function documented(heading) {
  const sections = readFileSync('docs/install.md', 'utf8').split(/^## /m)
  const rows = sections.find((text) => text.startsWith(heading)).matchAll(/^\| (.+) \| `(.+)` \|$/gm)
  return [...rows].flatMap(([, names, command]) => names.split(', ').map((name) => [name, command]))
}
