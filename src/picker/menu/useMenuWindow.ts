import { computed, onBeforeUpdate, onMounted, onUpdated, type Ref, shallowRef } from 'vue'
import { rowElements, type WindowElements } from '../../window/elements.ts'
import { useFocusedRow } from '../../window/useFocusedRow.ts'
import { type RowWindow, useWindow } from '../../window/useWindow.ts'

/** The height of Vuetify's option, and the most that its menu grows to, in pixels. */
const OPTION_HEIGHT = 48
const MENU_HEIGHT = 310
/** As far as the sentinel reaches, so that the options which a page brings are drawn. */
const OVERSCAN = 150

export interface MenuWindow extends RowWindow {
  /** For the element around the rows, a child of the menu's list, and for the spacers. */
  refs: Record<'body' | 'before' | 'after', Ref<HTMLElement | undefined>>
  /** The element of a row that is drawn. */
  rowAt: (index: number) => HTMLElement | undefined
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
  const window = useWindow({
    elements: () => elements.value,
    count,
    isLoaded: () => true,
    estimate: () => OPTION_HEIGHT,
    height: () => MENU_HEIGHT,
    overscan: OVERSCAN,
    // Actions have negative indexes, and are always drawn.
    kept: () => (focused.index.value ?? -1) < 0 ? undefined : focused.index.value,
  })
  onMounted(window.afterRender)
  onBeforeUpdate(window.beforeRender)
  onUpdated(window.afterRender)

  return {
    ...window,
    refs,
    rowAt: index => elements.value && rowElements(elements.value).get(index),
    focusedRow: focused.index,
    trackFocus: focused.look,
  }
}
