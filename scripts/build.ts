// Compiles packages/*/src into each package's dist, and all of them into the root package's dist.
//
// Each module that Node has to load adds to a cold start, so each library is bundled into a few.
// Nothing is minified, comments are kept, and a comment names the source file of each part.
//
// Node always loads the ES modules, by `import` or `require`. The copy under cjs/ is for loaders that
// cannot require an ES module, such as Jest's. jose has no CommonJS build, so that copy carries its own.
//
// An install from a git URL runs this with only the root's devDependencies, so without any framework's
// types. That is why nothing is type-checked here: `npm run typecheck` does that.
import { execFileSync } from 'node:child_process'
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative, sep } from 'node:path'
import { buildSync, transformSync } from 'esbuild'
import { type Manifest, PACKAGES } from './packages.ts'

type Redirects = Record<string, string>

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}

/** Points the imports that `redirects` names at files. */
function redirect(source: string, file: string, redirects: Redirects): string {
  return source.replace(
    /(from |import\()['"]([^'"]+)['"]/g,
    (whole: string, keyword: string, name: string) => {
      const target = redirects[name.replace(/^jose\/.*/, 'jose')]
      return target ? `${keyword}'./${relative(dirname(file), target).replaceAll(sep, '/')}'` : whole
    },
  )
}

/** Where the root package keeps each entry point that our packages import from one another by name. */
function siblings(subfolder: string): Redirects {
  const files: Redirects = {}
  for (const [folder, { name, exports = {} }] of PACKAGES) {
    for (const [subpath, target] of Object.entries(exports)) {
      if (typeof target === 'string') continue
      files[name + subpath.slice(1)] = join('dist', folder, subfolder, relative('dist', target.import))
    }
  }
  return files
}

/**
 * Replaces a library's compiled modules with one file for each entry point, and files for what those share.
 * Other packages stay outside, ours too, so every entry point uses the same copy of the verifier.
 */
function bundle(compiled: string, folder: string, { exports = {} }: Manifest): void {
  const src = join(compiled, folder, 'src')
  const modules = readdirSync(src, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js'))
    .map((name) => join(src, name))
  // esbuild drops every comment that does not start with "!".
  for (const file of modules) write(file, readFileSync(file, 'utf8').replace(/^ *\/[/*]/gm, '$&!'))

  const { outputFiles } = buildSync({
    absWorkingDir: compiled,
    entryPoints: Object.values(exports).flatMap((target) =>
      typeof target === 'string' ? [] : join(src, relative('dist', target.import)),
    ),
    outdir: src,
    chunkNames: 'shared-[hash]',
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    charset: 'utf8',
    legalComments: 'inline',
    allowOverwrite: true,
    write: false,
  })
  for (const file of modules) rmSync(file)
  for (const { path, text } of outputFiles)
    write(path, restoreClassNames(text.replace(/(?<=(?:^|\s)\/[/*])!/g, '')))
}

/**
 * esbuild renames a class that refers to itself from `X` to `_X`, which would show in logs.
 * Its `keepNames` is no cure, as it adds a call wherever a closure is made.
 */
function restoreClassNames(text: string): string {
  const names = Array.from(text.matchAll(/(?<== class _)\w+/g), ([name]) => name)
  return text.replace(/\b_(\w+)/g, (whole: string, name: string) => (names.includes(name) ? name : whole))
}

function bundleJose(outfile: string): void {
  buildSync({
    stdin: { contents: "export * from 'jose'", resolveDir: '.' },
    banner: { js: `/*\n${readFileSync('node_modules/jose/LICENSE.md', 'utf8')}*/` },
    outfile,
    bundle: true,
    platform: 'node',
  })
}

function copy(compiled: string, dist: string, redirects: Redirects, format: 'esm' | 'cjs'): void {
  for (const name of readdirSync(compiled, { recursive: true, encoding: 'utf8' })) {
    if (!/\.(js|ts)$/.test(name)) continue
    const file = join(dist, name)
    const text = redirect(readFileSync(join(compiled, name), 'utf8'), file, redirects)
    const convert = format === 'cjs' && name.endsWith('.js')
    // Jest cannot run `import()` without a flag, so it becomes `require`.
    const supported = { 'dynamic-import': false }
    write(file, convert ? transformSync(text, { format, platform: 'node', supported }).code : text)
  }
}

function emit(manifest: Manifest, compiled: string, dist: string, links: typeof siblings): void {
  copy(compiled, dist, links(''), 'esm')
  for (const file of Object.values(manifest.bin ?? {})) chmodSync(join(dist, relative('dist', file)), 0o755)
  // A package that is only a command is never required.
  if (!manifest.exports?.['.']) return

  const jose = join(dist, 'cjs/jose.js')
  copy(compiled, join(dist, 'cjs'), { ...links('cjs'), jose }, 'cjs')
  write(join(dist, 'cjs/package.json'), '{ "type": "commonjs" }\n')
  if (manifest.dependencies?.jose) bundleJose(jose)
}

const compiled = realpathSync(mkdtempSync(join(tmpdir(), 'dpop-guard-')))
try {
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', '--outDir', compiled]
  execFileSync(process.execPath, [...tsc, '--noCheck'], { stdio: 'inherit' })
  rmSync('dist', { recursive: true, force: true })
  for (const [folder, manifest] of PACKAGES) {
    if (manifest.exports?.['.']) bundle(compiled, folder, manifest)
    rmSync(`packages/${folder}/dist`, { recursive: true, force: true })
    emit(manifest, join(compiled, folder, 'src'), `packages/${folder}/dist`, () => ({}))
    emit(manifest, join(compiled, folder, 'src'), `dist/${folder}`, siblings)
    copyFileSync('LICENSE', `packages/${folder}/LICENSE`)
  }
} finally {
  rmSync(compiled, { recursive: true, force: true })
}
