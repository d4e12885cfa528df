/** Ctrl or Cmd is held. Windows reports AltGr, which types a sign, as Ctrl with Alt. */
export const hasCommandKey = ({ ctrlKey, altKey, metaKey }: KeyboardEvent): boolean => metaKey || (ctrlKey && !altKey)
