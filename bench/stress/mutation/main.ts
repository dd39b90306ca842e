// Runs Stryker on the code that decides a verdict, or on the given files and folders of the verifier.
// Stryker changes the source in place while it runs, and restores it at the end.
import { statSync } from 'node:fs'
import { Stryker } from '@stryker-mutator/core'

type Mutant = Awaited<ReturnType<Stryker['runMutationTest']>>[number]

const SOURCE = 'packages/verifier/src/'
const DEFAULT_PATHS = [
  'core/checklist.ts',
  'proof',
  'replay',
  'revocation',
  'requirements',
  'token/binding.ts',
  'token/claims.ts',
  'token/jwt.ts',
]

/** `path` starts at the verifier's source, so its first part is a feature. */
function testMutantsOf(path: string): Promise<Mutant[]> {
  // vitest.config.ts in this folder reads it.
  process.env.MUTATED_FEATURE = path.split('/')[0]
  const report = `reports/mutation/${path.replaceAll('/', '-')}`
  return new Stryker({
    mutate: [statSync(SOURCE + path).isDirectory() ? `${SOURCE}${path}/*.ts` : SOURCE + path],
    plugins: [
      import.meta.resolve('@stryker-mutator/vitest-runner'),
      import.meta.resolve('./ignore-messages.ts'),
    ],
    ignorers: ['messages'],
    testRunner: 'vitest',
    vitest: { configFile: 'bench/stress/mutation/vitest.config.ts', related: false },
    // A copy of the repository would lose the links between the workspace's packages.
    inPlace: true,
    disableTypeChecks: false,
    // A later run repeats only the mutants whose code or tests have changed.
    incremental: true,
    incrementalFile: `${report}.json`,
    concurrency: 3,
    // A busy machine must not make a mutant look like an endless loop.
    timeoutMS: 45_000,
    dryRunTimeoutMinutes: 30,
    reporters: ['progress-append-only', 'html'],
    htmlReporter: { fileName: `${report}.html` },
  }).runMutationTest()
}

/** Stryker takes a test that runs out of time for a test that fails. */
function statusOf({ status, statusReason }: Mutant): string {
  return statusReason?.includes('Test timed out') ? 'Timeout' : status
}

function summarize(mutants: Mutant[]): string {
  const count = (status: string): number => mutants.filter((mutant) => statusOf(mutant) === status).length
  return (
    `of ${mutants.length - count('Ignored')} mutants, ${count('Killed')} failed a test, ${count('Timeout')} hung, ` +
    `${count('RuntimeError')} crashed the run, ${count('Survived')} survived and ${count('NoCoverage')} were not reached`
  )
}

const given = process.argv.slice(2).map((path) => path.replace(SOURCE, '').replace(/\/$/, ''))
const all: Mutant[] = []
for (const path of given.length > 0 ? given : DEFAULT_PATHS) {
  const mutants = await testMutantsOf(path)
  console.log(`In ${path}, ${summarize(mutants)}.`)
  all.push(...mutants)
}
console.log(`In all, ${summarize(all)}.`)
