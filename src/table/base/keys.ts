import { hasCommandKey } from '../../host/shortcuts.ts'

/** Safari ends a composition before the keydown of the Enter that ends it, and marks that key with the code 229. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229

/** Whether a key types a character. AltGr and a Mac's Option type signs; Alt with a plain letter or digit is the browser's. */
export function isPrintable (event: KeyboardEvent): boolean {
  const isBrowserShortcut = event.altKey && !event.ctrlKey && /^[a-z\d]$/i.test(event.key)
  return [...event.key ?? ''].length === 1 && !hasCommandKey(event) && !isBrowserShortcut
}

/** On a layout without Latin letters, the key's place names the shortcut. */
export function isLetter ({ key, code }: KeyboardEvent, letter: string): boolean {
  return /^[ -~]$/.test(key) ? key.toUpperCase() === letter : code === `Key${letter}`
}
