import { evenOdds, type RangeCoder } from './range-coder.js'

export const MIN_MATCH = 2
export const MAX_MATCH = 273
/** The distance that ends a stream. */
export const END_MARKER = 0xffffffff

/** The state sums up the last few steps. Those below this one follow a literal. */
const AFTER_MATCH = 7
const STATES = 12
const AFTER_LITERAL = [0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 4, 5]
/** Some odds are kept apart by the position modulo this. */
const PHASES = 4

/**
 * The grammar of LZMA as lzip fixes it (lc=3, lp=0, pb=2): a series of literal bytes, and of matches that
 * copy earlier output. Each method takes the value to encode, which a decoder leaves out, and returns the
 * value that was coded. A distance of 0 means the previous byte.
 */
export class LzmaModel {
  /** The last four distances, latest first. */
  readonly distances = new Uint32Array(4)
  private state = 0
  private readonly coder: RangeCoder
  private readonly odds = {
    isMatch: evenOdds(STATES * PHASES),
    isRepeat: evenOdds(STATES),
    isOlder: evenOdds(STATES * 3),
    isLong: evenOdds(STATES * PHASES),
    literal: evenOdds(8 * 0x300),
    length: evenOdds(512),
    repeatLength: evenOdds(512),
    slot: evenOdds(4 * 64),
    nearDistance: evenOdds(128),
    farDistance: evenOdds(16),
  }

  constructor(coder: RangeCoder) {
    this.coder = coder
  }

  get distance(): number {
    return this.distances[0] as number
  }

  isMatch(position: number, isMatch = false): boolean {
    return this.flag(this.odds.isMatch, this.state * PHASES + (position % PHASES), isMatch)
  }

  /** Codes the byte at `position`, predicted from those before it. */
  literal(data: Uint8Array, position: number, byte = 0): number {
    const base = position > 0 ? ((data[position - 1] as number) >> 5) * 0x300 : 0
    // After a match, the byte that would have continued it is a guide for as long as its bits agree.
    let isGuided = this.state >= AFTER_MATCH
    const guide = isGuided ? (data[position - this.distance - 1] as number) : 0
    let node = 1
    for (let shift = 7; shift >= 0; shift--) {
      const expected = (guide >> shift) & 1
      const table = isGuided ? (1 + expected) << 8 : 0
      const bit = this.coder.bit(this.odds.literal, base + table + node, (byte >> shift) & 1)
      isGuided &&= bit === expected
      node = (node << 1) | bit
    }
    this.state = AFTER_LITERAL[this.state] as number
    return node & 0xff
  }

  /** Codes a match and returns its length. Its distance is then in `distance`. */
  match(position: number, length = 0, distance = 0): number {
    const { odds, state, distances } = this
    const phase = position % PHASES
    const age = distances.indexOf(distance)
    if (!this.flag(odds.isRepeat, state, age >= 0)) {
      const coded = this.length(odds.length, phase, length)
      this.promote(3, this.newDistance(coded, distance))
      this.state = state < AFTER_MATCH ? 7 : 10
      return coded
    }
    let index = 0
    while (index < 3 && this.flag(odds.isOlder, state * 3 + index, age > index)) index++
    if (index === 0 && !this.flag(odds.isLong, state * PHASES + phase, length > 1)) {
      this.state = state < AFTER_MATCH ? 9 : 11
      return 1
    }
    this.promote(index, distances[index] as number)
    this.state = state < AFTER_MATCH ? 8 : 11
    return this.length(odds.repeatLength, phase, length)
  }

  /** Makes `distance` the latest, in place of the one at `index`. */
  private promote(index: number, distance: number): void {
    for (; index > 0; index--) this.distances[index] = this.distances[index - 1] as number
    this.distances[0] = distance
  }

  /** Eight short lengths, eight medium ones and 256 long ones, each with a tree of its own in `odds`. */
  private length(odds: Uint16Array, phase: number, length: number): number {
    const value = length - MIN_MATCH
    if (!this.flag(odds, 0, value >= 8)) return MIN_MATCH + this.tree(odds, 64 + phase * 8, 3, value)
    if (!this.flag(odds, 1, value >= 16))
      return MIN_MATCH + 8 + this.tree(odds, 128 + phase * 8, 3, value - 8)
    return MIN_MATCH + 16 + this.tree(odds, 256, 8, value - 16)
  }

  /** A slot gives the number of bits and the top two; the other bits follow. */
  private newDistance(length: number, distance: number): number {
    const top = 31 - Math.clz32(distance)
    const wanted = distance < 4 ? distance : 2 * top + ((distance >>> (top - 1)) & 1)
    const slot = this.tree(this.odds.slot, Math.min(length - MIN_MATCH, 3) * 64, 6, wanted)
    if (slot < 4) return slot
    const bits = (slot >> 1) - 1
    let coded = (2 | (slot & 1)) << bits
    if (slot < 14) return coded + this.reverseTree(this.odds.nearDistance, coded - slot, bits, distance)
    for (let shift = bits - 1; shift >= 4; shift--)
      coded |= this.coder.evenBit((distance >> shift) & 1) << shift
    return (coded | this.reverseTree(this.odds.farDistance, 0, 4, distance)) >>> 0
  }

  private flag(odds: Uint16Array, index: number, value: boolean): boolean {
    return this.coder.bit(odds, index, Number(value)) === 1
  }

  /** Codes the low `bits` of a value from the highest down, each predicted from those before it. */
  private tree(odds: Uint16Array, base: number, bits: number, value: number): number {
    let node = 1
    for (let shift = bits - 1; shift >= 0; shift--) {
      node = (node << 1) | this.coder.bit(odds, base + node, (value >> shift) & 1)
    }
    return node - (1 << bits)
  }

  /** The same, from the lowest bit up. */
  private reverseTree(odds: Uint16Array, base: number, bits: number, value: number): number {
    let coded = 0
    for (let shift = 0, node = 1; shift < bits; shift++) {
      const bit = this.coder.bit(odds, base + node, (value >> shift) & 1)
      node = (node << 1) | bit
      coded |= bit << shift
    }
    return coded
  }
}
