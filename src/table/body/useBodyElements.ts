import { onBeforeUnmount, onMounted, type Ref, shallowRef, watchPostEffect } from 'vue'
import { markupContext } from '../base/useMarkup.ts'
import { rowsContext } from '../rows/useRows.ts'
import { windowContext } from '../view/useTableWindow.ts'

export type SpacerRefs = Record<'before' | 'after', Ref<HTMLElement | undefined>>

/** Finds Vuetify's elements from our spacers, tells the window of them, and gives them the attributes that they lack. */
export function useBodyElements (headerRows: () => number): SpacerRefs {
  const { look } = markupContext.inject()
  const rows = rowsContext.inject()
  const { elements } = windowContext.inject()
  const before = shallowRef<HTMLElement>()
  const after = shallowRef<HTMLElement>()

  onMounted(() => {
    const body = before.value?.parentElement as HTMLElement
    const table = body.parentElement as HTMLTableElement
    elements.value = {
      container: table.parentElement as HTMLElement,
      body,
      before: before.value as HTMLElement,
      after: after.value as HTMLElement,
      get header () {
        return look.fixedHeader || look.sticky ? table.tHead : null
      },
      get footer () {
        return look.fixedFooter ? table.tFoot : null
      },
    }
  })
  onBeforeUnmount(() => {
    elements.value = undefined
  })

  // Vuetify has no way to pass attributes to its `table` and header rows. happy-dom's `tHead` has no `rows`.
  watchPostEffect(() => {
    const table = before.value?.closest('table')
    const lines = rows.isGrouped() ? rows.known() : rows.total()
    table?.setAttribute('aria-rowcount', String(lines === undefined ? -1 : lines + headerRows()))
    for (let at = 0; at < headerRows(); at++) table?.tHead?.children[at]?.setAttribute('aria-rowindex', String(at + 1))
  })

  return { before, after }
}
