// One declaration of TokenClaims types a claim wherever claims are read.
import { expect, test } from 'vitest'
import { CLAIM_READERS, typedClaims } from './claims-programs.ts'
import { project, ROOT, TARBALL, tarballs } from './consumer.ts'

const TSC =
  'node_modules/.bin/tsc --strict --skipLibCheck --noEmit --target es2023 --types node --experimentalDecorators'

test('a declared claim is typed in every adapter, in ES module and CommonJS projects', async () => {
  const files = {}
  for (const scope of ['dpop-guard', '@dpop-guard']) {
    for (const name of CLAIM_READERS) {
      files[`${scope}/${name}.mts`] = typedClaims(scope, name)
      files[`${scope}/${name}.cts`] = typedClaims(scope, name)
    }
  }
  const undeclared = typedClaims('dpop-guard', 'express').replace(/interface TokenClaims.*/, '')
  const run = project({ ...files, 'undeclared.mts': undeclared })
  const ours = `${TARBALL} ${tarballs('verifier', 'express', 'koa', 'fastify', 'hono', 'nest')}`
  const peers = Object.keys(ROOT.peerDependencies).join(' ')
  await run(`npm install ${ours} ${peers} zod valibot arktype typescript @types/node@20`)

  // Each file is compiled alone, so that it cannot lean on another's imports or declaration.
  for (const file of Object.keys(files)) await run(`${TSC} --module nodenext ./${file}`)
  await run(`${TSC} --module preserve --moduleResolution bundler dpop-guard/express.mts`)
  await expect(run(`${TSC} --module nodenext undeclared.mts`)).rejects.toThrow('Expected 2 arguments')
})
