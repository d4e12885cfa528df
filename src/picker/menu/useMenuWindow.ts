import { type Component, computed, onBeforeUpdate, onMounted, onUpdated, type Ref, shallowRef } from 'vue'
import { rowElements, type WindowElements } from '../../window/elements.ts'
import type { Slice } from '../../window/slice.ts'
import { useFocusedRow } from '../../window/useFocusedRow.ts'
import type { RowWindow } from '../../window/useWindow.ts'
import type { useOptionWindow } from './useOptionWindow.ts'

/** The height of Vuetify's option, in pixels. */
const OPTION_HEIGHT = 48
/** The most options that are drawn while the window's code is on its way. */
const MAX_UNWINDOWED = 100

const useLoadedWindow = /* @__PURE__ */ shallowRef<typeof useOptionWindow>()
const hasLoadFailed = /* @__PURE__ */ shallowRef(false)

/** Fetches the window's code. A menu works without it, by drawing every option. */
export async function loadMenuWindow (): Promise<void> {
  try {
    useLoadedWindow.value ??= (await import('./useOptionWindow.ts')).useOptionWindow
  } catch {
    hasLoadFailed.value = true
  }
}

export interface MenuWindow {
  /** For the element around the rows, a child of the menu's list, and for the spacers. */
  refs: Record<'body' | 'before' | 'after', Ref<HTMLElement | undefined>>
  slice: () => Slice
  /** A component to render with the rows. It draws nothing, and starts the window in a menu that opened before it had loaded. */
  starter: () => Component | undefined
  /** The element of a row or an action that is drawn. */
  rowAt: (index: number) => HTMLElement | undefined
  reveal: (index: number) => void
  /** Starts on a new list, at its top. */
  restart: () => void
  /** The row that holds the focus stays drawn, wherever the menu is scrolled to. */
  focusedRow: Readonly<Ref<number | undefined>>
  trackFocus: () => void
}

/**
 * Draws only the options near the view of a menu.
 *
 * Vuetify's own virtual list reads every item again and forgets the heights that it measured whenever `items`
 * changes. With it, each page would cost more than the last, and rows of mixed height would jump.
 */
export function useMenuWindow (count: () => number): MenuWindow {
  const refs = { body: shallowRef<HTMLElement>(), before: shallowRef<HTMLElement>(), after: shallowRef<HTMLElement>() }
  const elements = computed(() => {
    const body = refs.body.value
    return body && { container: body.parentElement, body, before: refs.before.value, after: refs.after.value } as WindowElements
  })
  const focused = useFocusedRow(() => elements.value)
  const window = shallowRef<RowWindow>()
  const rowAt = (index: number) => elements.value && rowElements(elements.value).get(index)

  /** It registers lifecycle hooks, so it must run in some component's setup. */
  function start (): void {
    window.value = useLoadedWindow.value?.({
      elements: () => elements.value,
      count,
      estimate: () => OPTION_HEIGHT,
      // Actions have negative indexes, and are always drawn.
      kept: () => (focused.index.value ?? -1) < 0 ? undefined : focused.index.value,
    })
  }

  const Starter: Component = {
    setup () {
      start()
      return () => null
    },
  }

  function unwindowedSlice (): Slice {
    const end = hasLoadFailed.value ? count() : Math.min(count(), MAX_UNWINDOWED)
    return { start: 0, end, before: 0, after: (count() - end) * OPTION_HEIGHT }
  }

  start()
  const startsLate = window.value === undefined
  onMounted(() => window.value?.afterRender())
  onBeforeUpdate(() => window.value?.beforeRender())
  onUpdated(() => window.value?.afterRender())

  return {
    refs,
    slice: () => window.value?.slice.value ?? unwindowedSlice(),
    starter: () => startsLate && useLoadedWindow.value ? Starter : undefined,
    rowAt,
    reveal (index) {
      if (window.value) window.value.scrollToIndex(index, { align: 'nearest' })
      else rowAt(index)?.scrollIntoView?.({ block: 'nearest' })
    },
    restart () {
      if (window.value) window.value.restart(0)
      else if (elements.value) elements.value.container.scrollTop = 0
    },
    focusedRow: focused.index,
    trackFocus: focused.look,
  }
}
