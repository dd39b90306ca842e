// Runs once before all the install tests: makes a fresh clone, packs from it as the README says, and
// installs Node 24.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PNPM, shell } from './shell.ts'

/** A commit of the working tree, so that uncommitted changes are tested too. */
async function commitWorkingTree(repository) {
  mkdirSync(repository)
  await shell(
    `git ls-files -coz --exclude-standard | tar -c --null --ignore-failed-read -T - | tar -x -C ${repository}`,
    '.',
  )
  await shell(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test',
    repository,
  )
}

export default async function pack({ provide }) {
  const work = realpathSync(mkdtempSync(join(tmpdir(), 'dpop-guard-install-')))
  const remove = () => rmSync(work, { recursive: true, force: true })
  try {
    await commitWorkingTree(join(work, 'repository'))
    // The space is there to test the line that is printed.
    await shell('git clone -q repository "my clone"', work)
    provide('printed', await shell('npm run pack', join(work, 'my clone')))
    await shell('cp "my clone"/*.tgz .', work)

    const [line] = readFileSync('docs/install.md', 'utf8').match(/^npx pnpm.* pack .*/m)
    await shell(line.replace(/npx \S+/, PNPM).replace('/path/to/tarballs', work), '.')
    await shell(`.ci/install-node 24 "${join(work, 'node-24')}"`, '.')
    provide('work', work)
  } catch (error) {
    remove()
    throw error
  }
  return remove
}
