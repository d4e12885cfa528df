import { fromClipboard, onlyCell } from '../values/clipboard.ts'

const NOT_TYPED_IN = ['button', 'checkbox', 'color', 'file', 'hidden', 'image', 'radio', 'range', 'reset', 'submit']

/** As `:read-write`, which happy-dom does not know. */
export function isTextField (element: unknown): element is HTMLInputElement | HTMLTextAreaElement {
  const isField = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement
  return isField && !element.readOnly && !NOT_TYPED_IN.includes(element.type)
}

/** Types into a field that has the focus, in place of its selection. No text deletes that. */
export function typeText (field: HTMLInputElement | HTMLTextAreaElement, typed: string): void {
  // Deprecated, but nothing else edits a field as the user does, with its events and its undo. jsdom and happy-dom lack it.
  if (typeof document.execCommand === 'function') return void document.execCommand(typed ? 'insertText' : 'delete', false, typed)
  const { value, selectionStart, selectionEnd } = field
  field.value = value.slice(0, selectionStart ?? 0) + typed + value.slice(selectionEnd ?? value.length)
  field.dispatchEvent(new Event('input', { bubbles: true }))
}

/** As `typeText`, but with no text and no selection it deletes nothing. */
export function pasteText (field: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  if (text !== '' || field.selectionStart !== field.selectionEnd) typeText(field, text)
}

/** Makes a paste into a field give the text of the copied cell, without the quotes or the guard around it. */
export function pasteDecoded (event: ClipboardEvent): void {
  const cell = onlyCell(fromClipboard(event.clipboardData))
  const isAsCopied = cell?.text === event.clipboardData?.getData('text/plain').replace(/\r?\n$/, '')
  const field = event.target
  if (!cell || isAsCopied || event.defaultPrevented || !isTextField(field)) return
  event.preventDefault()
  pasteText(field, field instanceof HTMLInputElement ? cell.text.replace(/\r\n|[\t\r\n]/g, ' ') : cell.text)
}
