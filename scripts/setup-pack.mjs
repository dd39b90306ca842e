// Installs what `npm run pack` needs. This is JavaScript because it runs before tsx is installed.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'

// A user's fresh clone needs only the root package's dependencies, and none of the test tools.
// A contributor's clone gets the whole install, because the filtered one would unlink Vitest and Biome.
const hasTestTools = existsSync('test/node_modules')
const command = hasTestTools ? 'npm run -s setup' : 'npm run -s setup -- --filter dpop-guard'

const { status } = spawnSync(command, { shell: true, stdio: 'inherit' })
process.exitCode = status ?? 1
