const HIGH = 0
const LOW = 1
const EXPIRY = 2
const FIELDS = 3
const MIN_SLOTS = 8
const MAX_LOAD = 0.8

/** Holds a copy of a table while it is rebuilt. */
let spare = new Float64Array(0)

/**
 * A hash table with linear probing in one typed array, which the garbage collector never walks.
 * A slot has 24 bytes: a 96-bit fingerprint in two halves, and the expiry (0 in an empty slot).
 */
export class Shard {
  /** The number of slots in use, including those of expired keys. */
  size = 0
  /** No key expires before this. */
  earliestExpiry = Number.POSITIVE_INFINITY
  #slots = new Float64Array(MIN_SLOTS * FIELDS)

  /** The expiry of a fingerprint, or 0 if it is not here. */
  expiry(high: number, low: number): number {
    return this.#slots[this.#find(high, low) + EXPIRY] ?? 0
  }

  set(high: number, low: number, expiry: number): void {
    const at = this.#find(high, low)
    if (this.#slots[at + EXPIRY] === 0) this.size++
    this.#slots[at + HIGH] = high
    this.#slots[at + LOW] = low
    this.#slots[at + EXPIRY] = expiry
    this.earliestExpiry = Math.min(this.earliestExpiry, expiry)
  }

  get isCrowded(): boolean {
    return this.size * FIELDS >= this.#slots.length * MAX_LOAD
  }

  /** Leaves the live keys in a table that is about half full, and gives the number of dead ones dropped. */
  rebuild(now: number): number {
    const { length } = this.#slots
    if (spare.length < length) spare = new Float64Array(length * 2)
    spare.set(this.#slots)
    const before = this.size
    let live = 0
    for (let at = EXPIRY; at < length; at += FIELDS) if ((spare[at] ?? 0) > now) live++

    // Under steady traffic the table is kept, as allocating large arrays sets off full garbage collections.
    const wanted = Math.max(MIN_SLOTS, live * 2) * FIELDS
    this.#slots = Math.abs(wanted - length) < length / 8 ? this.#slots.fill(0) : new Float64Array(wanted)
    this.size = 0
    this.earliestExpiry = Number.POSITIVE_INFINITY
    for (let at = 0; at < length; at += FIELDS) {
      const expiry = spare[at + EXPIRY] ?? 0
      if (expiry > now) this.set(spare[at + HIGH] ?? 0, spare[at + LOW] ?? 0, expiry)
    }
    return before - live
  }

  /** Where the fingerprint is, or the empty slot where it belongs. */
  #find(high: number, low: number): number {
    const slots = this.#slots
    let at = Math.floor((high / 2 ** 48) * (slots.length / FIELDS)) * FIELDS
    while (slots[at + EXPIRY] !== 0 && (slots[at + HIGH] !== high || slots[at + LOW] !== low)) {
      at = (at + FIELDS) % slots.length
    }
    return at
  }
}
