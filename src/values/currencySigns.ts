import { toPlainTyping } from './typedText.ts'

/** A currency's symbol, with the letters of its country, as in `R$` and `$ CA`. A cent is no currency. */
const SYMBOL = /^(?!¢)([A-Z]{0,3}\p{Sc}|\p{Sc} ?[A-Z]{2,3})$/u

/** Words that people and spreadsheets write for a currency, without their last dot. */
const WORDS = new Map(Object.entries({
  Fr: 'CHF', kr: 'DKK ISK NOK SEK', zł: 'PLN', Kč: 'CZK', Ft: 'HUF', lei: 'RON', лв: 'BGN', грн: 'UAH', руб: 'RUB', р: 'RUB',
  円: 'JPY', 元: 'CNY TWD', 원: 'KRW', 'ر.س': 'SAR', 'د.إ': 'AED', 'ج.م': 'EGP',
}))

const currenciesNamed = (word: string): string[] => WORDS.get(word.replace(/\.$/, ''))?.split(' ') ?? []

/** Whether a sign names any currency. */
export function isCurrencySign (sign: string): boolean {
  if (SYMBOL.test(sign) || currenciesNamed(sign).length > 0) return true
  return /^[A-Z]{3}$/.test(sign) && Intl.supportedValuesOf('currency').includes(sign)
}

/** Whether a sign can stand for this currency, as `$` can for several. */
export function isSignOf (currency: string, sign: string, locales: string[]): boolean {
  if (sign.toUpperCase() === currency || currenciesNamed(sign).includes(currency)) return true
  const signIn = (locale: string, currencyDisplay: 'symbol' | 'narrowSymbol'): string => {
    const parts = new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay }).formatToParts(1)
    return toPlainTyping(parts.find(({ type }) => type === 'currency')?.value ?? '')
  }
  // Canadian English puts the country before every sign that several currencies share, as in US$.
  return [...locales, 'en-CA'].some(locale => signIn(locale, 'symbol') === sign || signIn(locale, 'narrowSymbol') === sign)
}
