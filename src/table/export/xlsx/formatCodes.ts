import { toDecimal, withoutNoise } from '../../../values/decimal.ts'
import { instantsAt } from '../../../values/wallClock.ts'

/** Excel's most. */
const MAX_DECIMALS = 30
const DIGIT_PARTS = ['integer', 'group', 'decimal', 'fraction']
/** Each of its fields has one digit, so a text of it shows which are padded. */
const SAMPLE = Date.UTC(2001, 8, 3, 4, 5, 6)

function quoted (text: string): string {
  const seen = text.replace(/\p{Cf}/gu, '').replace(/\s/g, ' ')
  return /^[ :]?$/.test(seen) ? seen : `"${seen.replaceAll('"', '')}"`
}

const fractionLength = (text: string | undefined): number => /\.(\d+)/.exec(text ?? '')?.[1].length ?? 0

/** A spreadsheet's code for a number. It has no digits that may be left out, as Excel would then show a lone point. */
export interface NumberCodes {
  decimalsOf: (value: number | string) => number
  codeFor: (decimals: number) => string
}

/** Without a format, or with one that a code cannot say, every digit shows. */
export function numberCodes (given: Intl.NumberFormat | undefined, isGrouped: boolean): NumberCodes {
  const options = given?.resolvedOptions()
  const format = options?.notation === 'standard' ? given : undefined
  const fraction = (decimals: number): string => decimals > 0 ? `.${'0'.repeat(Math.min(decimals, MAX_DECIMALS))}` : ''
  if (options?.notation === 'scientific' || options?.notation === 'engineering') {
    return { decimalsOf: () => options.maximumFractionDigits ?? 3, codeFor: decimals => `0${fraction(decimals)}E+00` }
  }
  if (!format || !options) {
    return {
      decimalsOf: value => Number.isInteger(value) ? 0 : fractionLength(toDecimal(typeof value === 'number' ? withoutNoise(value) : value)),
      codeFor: decimals => (isGrouped ? '#,##0' : '0') + fraction(decimals),
    }
  }

  function section (sample: number, digits: string): string {
    const parts = format!.formatToParts(sample)
    const first = parts.findIndex(({ type }) => DIGIT_PARTS.includes(type))
    return parts.map(({ type, value }, at) => {
      if (DIGIT_PARTS.includes(type)) return at === first ? digits : ''
      if (type === 'minusSign') return '-'
      return type === 'percentSign' ? '%' : quoted(value)
    }).join('')
  }

  const { minimumFractionDigits: least, maximumFractionDigits: most, maximumSignificantDigits } = options
  const inEnglish = new Intl.NumberFormat('en', { ...options, numberingSystem: 'latn' })
  const isFixed = least !== undefined && least === most && maximumSignificantDigits === undefined
  return {
    decimalsOf: value => isFixed ? least : fractionLength(inEnglish.format(Number(value))),
    codeFor (decimals) {
      const digits = (options.useGrouping ? '#,##' : '') + '0'.repeat(options.minimumIntegerDigits) + fraction(decimals)
      return `${section(1234, digits)};${section(-1234, digits)}`
    },
  }
}

/** A spreadsheet's code for dates in a format. It writes the names of months and days in its own language. */
export function dateCode (format: Intl.DateTimeFormat): string {
  const { dateStyle, month, weekday, timeZone } = format.resolvedOptions()
  const monthName = month === 'long' || dateStyle === 'long' || dateStyle === 'full' ? 'mmmm' : 'mmm'
  const parts = format.formatToParts(instantsAt(SAMPLE, timeZone)[0])

  return parts.map(({ type, value }, at) => {
    const { length } = value
    switch (type) {
      case 'year': return 'y'.repeat(length)
      case 'month': return /^\p{Nd}+$/u.test(value) ? 'm'.repeat(length) : monthName
      case 'day': return 'd'.repeat(length)
      case 'weekday': return weekday === 'long' || dateStyle === 'full' ? 'dddd' : 'ddd'
      case 'hour': return 'h'.repeat(length)
      case 'minute': return 'mm'
      case 'second': return 'ss'
      case 'fractionalSecond': return `.${'0'.repeat(length)}`
      case 'dayPeriod': return 'AM/PM'
      case 'literal': return parts[at + 1]?.type === 'fractionalSecond' ? '' : quoted(value)
      // A zone's name changes with the season.
      default: return ''
    }
  }).join('').trim()
}
