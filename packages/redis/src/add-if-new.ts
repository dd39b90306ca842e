import { randomBytes } from 'node:crypto'
import type { Commands } from './client.js'

/** A value that is no call's id. Release 0.1.0 wrote this in every key. */
const NO_WRITER = '1'
/** This Redis does not know or permit the read, so the key counts as another call's. Other errors are outages. */
const READ_NOT_POSSIBLE = /^(?:ERR|NOPERM|WRONGTYPE)\b/

/**
 * Returns true if this call created the key. When a reply is lost, the client may send SET again and find its own
 * first write. So the value is a random id of this call, and a key that exists is read to see who wrote it.
 */
export async function addIfNew(commands: Commands, key: string, milliseconds: number): Promise<boolean> {
  // Redis keeps a 64-bit integer in less memory than a string.
  const writerId = String(randomBytes(8).readBigInt64BE())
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

function ignoreImpossibleRead(thrown: unknown): undefined {
  if (READ_NOT_POSSIBLE.test(String((thrown as Partial<Error> | undefined)?.message))) return undefined
  throw thrown
}
