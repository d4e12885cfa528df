import { useMessages } from '../../../host/useMessages.ts'
import { filterTexts } from '../../../locale/english/filterTexts.ts'
import { formatDay, readDay } from './dayText.ts'
import { formatNumber, readNumber } from './numberText.ts'
import { useValueLocales } from './useValueLocales.ts'

/** The kinds of value that are typed. */
export type TypedKind = 'text' | 'number' | 'day'

/** A field's text as a value, or the message that says what is wrong with it. A blank field has neither. */
export interface TypedValue {
  value?: string | number
  message?: string
}

export interface ValueText {
  read: (kind: TypedKind, text: string) => TypedValue
  /** The text that a field starts with, which `read` gives back as the same value. */
  write: (kind: TypedKind, value: unknown) => string
  /** A day that shows the locale's order. */
  exampleDay: () => string
}

/** Between values and the text of fields, in the user's locale. */
export function useValueText (): ValueText {
  const locales = useValueLocales()
  const translate = useMessages(filterTexts)
  const exampleDay = (): string => formatDay('2025-12-31', locales.value, 'digits')

  function write (kind: TypedKind, value: unknown): string {
    if (value === undefined) return ''
    if (kind === 'day') return formatDay(String(value), locales.value, 'digits')
    return kind === 'number' ? formatNumber(Number(value), locales.value, { useGrouping: false }) : String(value)
  }

  function read (kind: TypedKind, text: string): TypedValue {
    if (text.trim() === '') return {}
    if (kind === 'text') return { value: text.trim() }
    const { value, problem } = kind === 'number' ? readNumber(text, locales.value) : readDay(text, locales.value)
    if (!problem) return { value }
    const example = kind === 'number' ? write(kind, 1234.5) : exampleDay()
    if (problem === 'ambiguous') return { message: translate('ambiguousValue', example) }
    return { message: translate(kind === 'number' ? 'invalidNumber' : 'invalidDate', example) }
  }

  return { read, write, exampleDay }
}
