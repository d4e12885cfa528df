import { toDecimal } from './decimal.ts'

/** An average has this many more decimals than the numbers that it is of. */
const MORE_DECIMALS = 2

/** Adds up numbers, and decimals as text, with no rounding. */
export class DecimalSum {
  count = 0
  /** The sum is `units`, divided by ten to the power of `scale`. */
  private units = 0n
  private scale = 0

  /** Returns false for what is no number. */
  add (value: unknown): boolean {
    const decimal = Number.isSafeInteger(value) ? String(value) : toDecimal(value)
    if (decimal === undefined) return false
    const [whole, fraction = ''] = decimal.split('.')
    if (fraction.length > this.scale) this.units *= 10n ** BigInt(fraction.length - this.scale)
    this.scale = Math.max(this.scale, fraction.length)
    this.units += BigInt(whole + fraction.padEnd(this.scale, '0'))
    this.count++
    return true
  }

  get sum (): string {
    return toDecimal(this.units, -this.scale)!
  }

  /** Rounded half away from zero. Undefined if nothing was added. */
  get average (): string | undefined {
    if (this.count === 0) return undefined
    const twice = 2n * this.units * 10n ** BigInt(MORE_DECIMALS) / BigInt(this.count)
    return toDecimal((twice + (twice < 0n ? -1n : 1n)) / 2n, -this.scale - MORE_DECIMALS)!.replace(/\.?0{1,2}$/, '')
  }
}
