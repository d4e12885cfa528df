import { onBeforeUpdate, type ShallowRef, shallowRef, type Slots } from 'vue'
import { isSame } from './isSame.ts'

/** A component's slots for its rows to render. The ref changes, and so they render again, only with other slot functions. */
export function useLiveSlots (slots: Slots): ShallowRef<Slots> {
  const live = shallowRef<Slots>({ ...slots })
  onBeforeUpdate(() => {
    if (!isSame(live.value, { ...slots })) live.value = { ...slots }
  })
  return live
}
