import { nextTick, type Ref, shallowRef } from 'vue'

export interface Announcer {
  /** For a `LiveRegion`. */
  text: Readonly<Ref<string>>
  announce: (text: string) => void
}

/** Tells a screen reader of what has been done. */
export function useAnnouncer (): Announcer {
  const text = shallowRef('')
  async function announce (next: string): Promise<void> {
    // The same text again would not be spoken.
    text.value = ''
    await nextTick()
    text.value = next
  }
  return { text, announce }
}
