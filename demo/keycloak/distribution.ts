// Gets Keycloak with Maven, for those who have no Keycloak of their own. Maven alone does not
// pin what it downloads, so the archive's SHA-256 is checked before each use.
import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { createReadStream, existsSync } from 'node:fs'
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'

const VERSION = '26.7.3'
const SHA256 = '77657f30b7e90d70f727712ce1c967f430fd6a5e9f458d32d8c6df0635345f47'
const ARCHIVE = `keycloak-quarkus-dist-${VERSION}.tar.gz`

const run = promisify(execFile)

/** Unpacks Keycloak into `folder`. The archive (176 MB) is downloaded once, to ~/.cache/dpop-guard. */
export async function unpackKeycloak(folder: string): Promise<void> {
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'dpop-guard')
  const archive = join(cache, ARCHIVE)
  if (!existsSync(archive)) await download(cache)

  const hash = createHash('sha256')
  for await (const chunk of createReadStream(archive)) hash.update(chunk)
  if (hash.digest('hex') !== SHA256) {
    throw new Error(`${archive} does not have the SHA-256 of Keycloak ${VERSION}. Delete it and try again.`)
  }
  await run('tar', ['-xzf', archive, '-C', folder, '--strip-components=1'])
}

async function download(cache: string): Promise<void> {
  await mkdir(cache, { recursive: true })
  // In a folder of its own, so that an interrupted download leaves no half archive in the cache.
  const staging = await mkdtemp(join(cache, 'download-'))
  try {
    const artifact = `org.keycloak:keycloak-quarkus-dist:${VERSION}:tar.gz`
    const args = ['-q', '-B', 'dependency:copy', `-Dartifact=${artifact}`, `-DoutputDirectory=${staging}`]
    await run('mvn', args, { cwd: staging })
    await rename(join(staging, ARCHIVE), join(cache, ARCHIVE))
  } finally {
    await rm(staging, { recursive: true, force: true })
  }
}
