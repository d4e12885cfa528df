import { hasCommandKey } from '../../../host/shortcuts.ts'
import type { Direction } from './nextCell.ts'

/** Safari ends a composition before the keydown of the Enter that ends it, and marks that key with the code 229. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229

export const isPrintable = (event: KeyboardEvent): boolean => [...event.key ?? ''].length === 1 && !hasCommandKey(event)

/** Types into the focused field, of whatever kind, in place of its selection. No text is a Backspace. */
export function typeText (text: string): void {
  // Deprecated, but nothing else edits a field as the user does, with its events and its undo.
  document.execCommand(text ? 'insertText' : 'delete', false, text)
}

/** Where Enter and Tab go on to after they have saved. */
export function directionOf ({ key, shiftKey }: KeyboardEvent): Direction | undefined {
  if (key === 'Enter') return shiftKey ? 'up' : 'down'
  if (key === 'Tab') return shiftKey ? 'previous' : 'next'
  return undefined
}
