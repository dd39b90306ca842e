import { randomFillSync } from 'node:crypto'
import { type Commands, isNotPossible } from './client.js'

/** A value that is not the id of any call. Release 0.1.0 wrote this in every key. */
const NO_WRITER = '1'

/** Redis keeps a 64-bit integer in less memory than a string. They are drawn many at a time, which costs less. */
const randomIds = new BigInt64Array(256)
let idsLeft = 0

function nextWriterId(): string {
  if (idsLeft === 0) idsLeft = randomFillSync(randomIds).length
  idsLeft--
  return String(randomIds[idsLeft])
}

/**
 * Returns true if this call created the key. When a reply is lost, the client may send SET again and find its own
 * first write. So the value is a random id of this call, and a key that exists is read to see who wrote it.
 */
export async function addIfNew(commands: Commands, key: string, milliseconds: number): Promise<boolean> {
  const writerId = nextWriterId()
  const reply = await commands.setIfNew(key, writerId, milliseconds)
  if (reply === null) return String(await readWriterId(commands, key, milliseconds)) === writerId
  if (String(reply) !== 'OK') throw new Error('Redis gave an unexpected reply to SET')
  return true
}

/**
 * Reads with SET, which goes to the primary and past any client-side cache, and needs no further command in an ACL.
 * If the key has just expired, this SET creates it, and so must not write our id. Before Redis 7 only GET can read.
 */
async function readWriterId(commands: Commands, key: string, milliseconds: number): Promise<unknown> {
  const value = await commands.setIfNew(key, NO_WRITER, milliseconds, true).catch(ignoreImpossibleRead)
  return value ?? commands.get(key).catch(ignoreImpossibleRead)
}

/** A key that this Redis does not let us read counts as another call's. Other errors are outages. */
function ignoreImpossibleRead(thrown: unknown): undefined {
  if (isNotPossible(thrown)) return undefined
  throw thrown
}
