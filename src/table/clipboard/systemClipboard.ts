import type { ClipboardFlavors } from '../../values/clipboard.ts'

export function setFlavors (clipboard: DataTransfer, flavors: ClipboardFlavors): void {
  for (const [type, text] of Object.entries(flavors)) clipboard.setData(type, text)
}

/** Claims the clipboard for what is still to come. Browsers allow that only during the user's key press or click. */
export async function writeLater (flavors: Promise<ClipboardFlavors>): Promise<void> {
  const blobOf = async (type: keyof ClipboardFlavors): Promise<Blob> => new Blob([(await flavors)[type]], { type })
  const blobs = { 'text/plain': blobOf('text/plain'), 'text/html': blobOf('text/html') }
  for (const blob of Object.values(blobs)) blob.catch(() => {})
  await navigator.clipboard.write([new ClipboardItem(blobs)])
}

/** During a click. A page that is not served securely has no other way to the clipboard than the old command. */
export async function writeNow (flavors: ClipboardFlavors): Promise<void> {
  let isWritten = false
  function onCopy (event: ClipboardEvent): void {
    event.preventDefault()
    event.stopImmediatePropagation()
    setFlavors(event.clipboardData!, flavors)
    isWritten = true
  }
  addEventListener('copy', onCopy, true)
  document.execCommand('copy')
  removeEventListener('copy', onCopy, true)
  if (!isWritten) await writeLater(Promise.resolve(flavors))
}

/** What a paste event would bring, for a user who has no keys. */
export async function readClipboard (): Promise<Pick<DataTransfer, 'getData'>> {
  const [item] = await navigator.clipboard.read()
  const texts = new Map<string, string>()
  for (const type of item?.types.filter(name => name.startsWith('text/')) ?? []) texts.set(type, await (await item.getType(type)).text())
  return { getData: type => texts.get(type) ?? '' }
}
