// `npm run stress:faults` runs every part below. `npm run stress:faults -- spike flood` runs only those that it names.
// Two parts can be narrowed further, as in `flood:login-large`, `failover:cluster` or `failover:sentinel:frozen`.
import { startIssuer } from '../rig/issuer.ts'
import { limitMinutes } from '../rig/measure.ts'
import { startRedis } from '../rig/redis.ts'
import { freezeBetweenRequests } from './frozen.ts'
import { loseReplies } from './lost-replies.ts'
import { raceProofs } from './proofs.ts'
import { failOver } from './recovery/failover.ts'
import { flood } from './recovery/flood.ts'
import { spike } from './recovery/spike.ts'
import { reshardUnderLoad } from './reshard.ts'
import { revokeUnderLoad } from './revocations.ts'

const PARTS = new Map<string, (...filters: string[]) => Promise<void>>([
  ['proofs', raceProofs],
  ['lost-replies', async () => loseReplies(await startIssuer(), (await startRedis()).url)],
  ['revocations', async () => revokeUnderLoad(await startIssuer())],
  ['reshard', reshardUnderLoad],
  ['frozen-api', freezeBetweenRequests],
  ['flood', flood],
  ['spike', spike],
  ['failover', failOver],
])

const names = process.argv.length > 2 ? process.argv.slice(2) : [...PARTS.keys()]
const runs = names.map((argument) => {
  const [name = '', ...filters] = argument.split(':')
  const part = PARTS.get(name)
  if (part) return () => part(...filters)
  console.error(`There is no part called "${name}". The parts are ${[...PARTS.keys()].join(', ')}.`)
  return process.exit(2)
})

limitMinutes(30)
for (const run of runs) await run()
process.exit()
