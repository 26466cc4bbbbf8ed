import { FormatError } from '@registry/bytes'

/**
 * Either end of LZMA's arithmetic coder. An encoder writes the bit that it is given and a decoder reads one
 * instead. Both return the bit, so the format is described once for the two of them.
 */
export interface RangeCoder {
  /** Codes a bit whose chance of being 0 is `odds[index]`, and learns from it. */
  bit(odds: Uint16Array, index: number, bit: number): number
  /** Codes a bit that is as likely to be 0 as 1. */
  evenBit(bit: number): number
}

const ODDS_BITS = 11
const CERTAIN = 1 << ODDS_BITS

/** A table of chances that has learnt nothing yet. */
export function evenOdds(size: number): Uint16Array {
  return new Uint16Array(size).fill(CERTAIN / 2)
}

/** `bit ? one : zero` without a branch, which the bits of compressed data would make unpredictable. */
function select(bit: number, zero: number, one: number): number {
  return zero ^ ((zero ^ one) & (0 - bit))
}

/** Moves a chance a thirty-second of the way towards the bit that was seen. */
function learn(chance: number, bit: number): number {
  return chance + select(bit, (CERTAIN - chance) >> 5, 0 - (chance >> 5))
}

// `range` and `code` are unsigned 32-bit numbers held as signed ones, which engines keep out of the heap.

export class RangeDecoder implements RangeCoder {
  private range = -1
  private code = 0
  private offset = 0
  private readonly input: Uint8Array

  constructor(input: Uint8Array) {
    this.input = input
    for (let count = 0; count < 5; count++) this.shift()
  }

  get isAtEnd(): boolean {
    return this.offset === this.input.length
  }

  bit(odds: Uint16Array, index: number): number {
    const chance = odds[index] as number
    const bound = Math.imul(this.range >>> ODDS_BITS, chance)
    const bit = this.choose(bound, (this.range - bound) | 0)
    odds[index] = learn(chance, bit)
    return bit
  }

  evenBit(): number {
    return this.choose(this.range >>> 1, this.range >>> 1)
  }

  private choose(zeroWidth: number, oneWidth: number): number {
    const bit = +(this.code >>> 0 >= zeroWidth >>> 0)
    this.code = (this.code - select(bit, 0, zeroWidth)) | 0
    this.range = select(bit, zeroWidth, oneWidth)
    if (this.range >>> 24 === 0) {
      this.range <<= 8
      this.shift()
    }
    return bit
  }

  private shift(): void {
    if (this.isAtEnd) throw new FormatError('The bundle is damaged: its compressed data is cut short')
    this.code = (this.code << 8) | (this.input[this.offset++] as number)
  }
}

export class RangeEncoder implements RangeCoder {
  private range = -1
  private low = 0
  private output = new Uint8Array(4096)
  /** The stream opens with a zero. */
  private size = 1

  bit(odds: Uint16Array, index: number, bit: number): number {
    const chance = odds[index] as number
    const bound = Math.imul(this.range >>> ODDS_BITS, chance)
    odds[index] = learn(chance, bit)
    return this.choose(bound, (this.range - bound) | 0, bit)
  }

  evenBit(bit: number): number {
    return this.choose(this.range >>> 1, this.range >>> 1, bit)
  }

  finish(): Uint8Array {
    for (let count = 0; count < 4; count++) this.shift()
    return this.output.subarray(0, this.size)
  }

  private choose(zeroWidth: number, oneWidth: number, bit: number): number {
    this.low += select(bit, 0, zeroWidth) >>> 0
    this.range = select(bit, zeroWidth, oneWidth)
    if (this.range >>> 24 === 0) {
      this.range <<= 8
      this.shift()
    }
    return bit
  }

  private shift(): void {
    if (this.size === this.output.length) {
      const larger = new Uint8Array(2 * this.size)
      larger.set(this.output)
      this.output = larger
    }
    // What overflows 32 bits is carried into the bytes already written.
    for (let index = this.size - 1, carry = this.low >= 2 ** 32; carry; index--) {
      carry = this.output[index] === 0xff
      this.output[index] = (this.output[index] as number) + 1
    }
    this.output[this.size++] = this.low >>> 24
    this.low = (this.low << 8) >>> 0
  }
}
