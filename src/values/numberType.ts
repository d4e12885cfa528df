import { isCurrencySign, isSignOf } from './currencySigns.ts'
import { decimalKey, toDecimal, toNumberOrDecimal, toSameNumber, withoutNoise } from './decimal.ts'
import { type Amount, formatNumber, formatWith, readAmount } from './numberText.ts'
import { INVALID, type Reading } from './typedText.ts'
import type { ValueType } from './valueType.ts'

/** The powers of ten that a unit may stand for: none, percent, per mille, cents, and thousands up to trillions. */
const SCALES = [0, -2, -3, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]

/** `Intl` writes a decimal that is too large for a double as ∞. */
const isWritable = (number: number | string | undefined): number is number | string => Number.isFinite(Number(number))

const isPercentSign = (unit: string): boolean => unit === '%' || unit === '٪'

/** `Intl` would show 0.035 as 4%, and what rounds to nothing as -0.00. */
function withDefaults (options: Intl.NumberFormatOptions): Intl.NumberFormatOptions {
  const namesDigits = Object.keys(options).some(name => /(Fraction|Significant)Digits$/.test(name))
  return { signDisplay: 'negative', ...options.style === 'percent' && !namesDigits && { maximumFractionDigits: 2 }, ...options }
}

/**
 * The power of ten for which a cell shows an amount with these very units, if there is one. Asking the format spares
 * knowing its words: `1.2K`, `5 euros`, or whatever an app's function writes.
 */
function scaleAsShown ({ decimal, units }: Amount, show: (decimal: string) => string, locales: string[]): number | undefined {
  function comesBack (size: string, scale: number): boolean {
    const shown = readAmount(show(toDecimal(size, scale)!), locales).value
    const hasSameUnits = String(shown?.units).toLowerCase() === String(units).toLowerCase()
    return hasSameUnits && Math.abs(Number(shown?.decimal) - Number(size)) <= 0.5
  }
  // The amount's own size has the right plural, but a small one rounds to nothing at any scale.
  const sizes = Math.abs(Number(decimal)) >= 1 ? [decimal, '7'] : ['7', '1', decimal]
  for (const size of sizes) {
    const scale = SCALES.find(each => comesBack(size, each))
    if (scale !== undefined) return scale
  }
  return undefined
}

/** Numbers, or with `isExact` decimals as text. Throws if `Intl` refuses the options. */
export function numberType (locales: string[], options: Intl.NumberFormatOptions | undefined, isExact: boolean): ValueType {
  const format = options && new Intl.NumberFormat(locales, withDefaults(options))
  const isPercent = options?.style === 'percent'
  const currency = options?.style === 'currency' ? options.currency?.toUpperCase() : undefined
  const ownUnit = isPercent ? '%' : currency ?? (options?.style === 'unit' ? options.unit : undefined)
  /** As in a spreadsheet, 4 in a column of percentages is 4%. */
  const bareScale = isPercent ? -2 : 0

  /** A number that would lose digits stays text. */
  function normalize (value: unknown): number | string | undefined {
    if (typeof value === 'number' && !isExact) return Number.isFinite(value) ? value : undefined
    return isExact ? toDecimal(value) : toNumberOrDecimal(value)
  }

  function show (value: unknown): string | undefined {
    // Adding 0 turns -0 into 0.
    const number = Number.isFinite(value) ? value as number + 0 : toDecimal(value)
    if (!isWritable(number)) return undefined
    if (format) return formatWith(format, number)
    return formatNumber(typeof number === 'number' ? withoutNoise(number) : number, locales)
  }

  function write (value: unknown): string | undefined {
    const decimal = toDecimal(normalize(value), isPercent ? 2 : 0)
    return isWritable(decimal) ? formatNumber(decimal, locales, { useGrouping: false }) + (isPercent ? '%' : '') : undefined
  }

  /** The power of ten that a unit stands for in any column, unless this one has a unit of its own. */
  function scaleOfUnits (units: string[]): Reading<number> {
    const isPercentage = units.length === 1 && isPercentSign(units[0])
    if (isPercentage && (isPercent || !ownUnit)) return { value: -2 }
    const others = currency ? units.filter(unit => !isSignOf(currency, unit, locales)) : units
    if (others.length === 0) return { value: 0 }
    if (!isPercentage && !others.every(isCurrencySign)) return INVALID
    return ownUnit ? { problem: 'otherUnit', details: [others[0], ownUnit] } : { value: 0 }
  }

  const parse: ValueType['parse'] = (text, cell) => {
    const amount = readAmount(text, locales)
    if (amount.problem) return amount
    const { decimal, units } = amount.value
    function showDecimal (probe: string): string {
      try {
        return (cell?.show ?? show)(isExact ? probe : Number(probe)) ?? ''
      } catch {
        // An app's function need not know a number that no row has.
        return ''
      }
    }
    const known = units.length > 0 ? scaleAsShown(amount.value, showDecimal, locales) : bareScale
    const scale = known === undefined ? scaleOfUnits(units) : { value: known }
    if (scale.problem) return scale

    const scaled = toDecimal(decimal, scale.value)!
    const value = isExact ? scaled : toSameNumber(scaled)
    return value === undefined ? { problem: 'tooManyDigits' } : { value }
  }

  // Each power of ten may have a word, in each plural.
  const samples = (): number[] => [0, 1.5, 1, 2, 3, 5, 11].flatMap(size => SCALES.map(scale => -size * 10 ** scale))
  const example = (): string => write(isPercent ? 0.125 : 1234.5)!
  return { name: 'number', normalize, compared: decimalKey, show, write, plain: write, parse, samples, example, format }
}
