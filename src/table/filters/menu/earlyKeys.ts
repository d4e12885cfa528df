/** Types into a field the keys that were pressed before it was there. Enter ends them, and submits its form. */
export async function replayKeys (keys: string[], field: HTMLInputElement, settled: () => Promise<void>): Promise<void> {
  const enterAt = keys.indexOf('Enter')
  const typed = enterAt < 0 ? keys : keys.slice(0, enterAt)
  if (typed.length === 0 || field.type !== 'text') return

  // An autocomplete sets its own text when it has got the focus.
  await settled()
  field.value = typed.reduce((text, key) => key === 'Backspace' ? text.slice(0, -1) : text + key, '')
  field.dispatchEvent(new InputEvent('input', { bubbles: true }))
  // In a picker, Enter would choose among options that the user has not seen.
  if (enterAt < 0 || field.role === 'combobox') return
  await settled()
  field.form?.requestSubmit()
}
