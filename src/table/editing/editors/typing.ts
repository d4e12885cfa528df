import { isPrintable } from '../../base/keys.ts'

export type Direction = 'down' | 'up' | 'next' | 'previous'

/** Where Enter and Tab go on to after they have saved. */
export function directionOf ({ key, shiftKey }: KeyboardEvent): Direction | undefined {
  if (key === 'Enter') return shiftKey ? 'up' : 'down'
  if (key === 'Tab') return shiftKey ? 'previous' : 'next'
  return undefined
}

/** What a text field holds: its text, and the ends of its selection. */
export interface FieldText {
  text: string
  start: number
  end: number
}

/** What a key does to a text field. It lets typing go on while there is no field to take it. */
export type Stroke = (field: FieldText) => FieldText

export const selected = (text: string): FieldText => ({ text, start: 0, end: text.length })

const caretAt = (text: string, place: number): FieldText => ({ text, start: place, end: place })

export const atEnd = (text: string): FieldText => caretAt(text, text.length)

export const inserting = (typed: string): Stroke => ({ text, start, end }) =>
  caretAt(text.slice(0, start) + typed + text.slice(end), start + typed.length)

/** Where there is no selection, selects the character before or after the caret. That may take two code units. */
function reaching ({ text, start, end }: FieldText, side: 'before' | 'after'): FieldText {
  if (start < end) return { text, start, end }
  if (side === 'after') return { text, start, end: end + ([...text.slice(end)][0]?.length ?? 0) }
  return { text, start: start - ([...text.slice(0, start)].at(-1)?.length ?? 0), end }
}

const STROKES: Partial<Record<string, Stroke>> = {
  Backspace: field => inserting('')(reaching(field, 'before')),
  Delete: field => inserting('')(reaching(field, 'after')),
  ArrowLeft: field => caretAt(field.text, reaching(field, 'before').start),
  ArrowRight: field => caretAt(field.text, reaching(field, 'after').end),
  Home: ({ text }) => caretAt(text, 0),
  End: ({ text }) => atEnd(text),
}

export function strokeOf (event: KeyboardEvent): Stroke | undefined {
  if (isPrintable(event)) return inserting(event.key)
  return event.ctrlKey || event.metaKey || event.altKey ? undefined : STROKES[event.key]
}
