<!-- Under the rows: which are in view and how many are selected. -->
<script setup lang="ts">
import { computed, type FunctionalComponent } from 'vue'
import { useMessages } from '../../host/useMessages.ts'
import { pagingTexts } from '../../locale/english/pagingTexts.ts'
import { indexesOf } from '../../source/numbers.ts'
import type { TableStatus } from '../base/types.ts'
import { markupContext } from '../base/useMarkup.ts'
import { rowsContext } from '../rows/useRows.ts'
import { selectionContext } from '../selection/useTableSelection.ts'
import { windowContext } from '../view/useTableWindow.ts'

defineProps<{ added: FunctionalComponent }>()

const { look } = markupContext.inject()
const rows = rowsContext.inject()
const { visible } = windowContext.inject()
const { current, count, someSelected } = selectionContext.inject()
const translate = useMessages(pagingTexts)

const known = computed(() => rows.known() - rows.leading())

/** A new row has no number yet, and one that leads leaves a gap in its own place. */
const hasNumber = (line: number): boolean => !['new', 'gap'].includes(rows.lineAt(line).kind)

const status = computed((): TableStatus => {
  const start = Math.max(0, visible.value.start - rows.leading())
  const end = rows.leading() === 0 ? visible.value.end : start + indexesOf(visible.value).filter(hasNumber).length
  const last = Math.min(end, known.value)
  const first = Math.min(start + 1, last)
  const cap = rows.isCapped() && { cappedAt: known.value }
  return { first, last, total: rows.total(), selected: count.value, ...cap }
})

const selectedText = computed(() => {
  if (count.value !== undefined) return translate('selected', count.value)
  const exceptions = current.value.values.length
  return exceptions > 0 ? translate('allSelectedExcept', exceptions) : translate('allSelected')
})

const placeText = computed(() => {
  const { first, last, total } = status.value
  if (last === 0) return ''
  if (total === undefined) return translate('rowsSoFar', first, last, known.value)
  // Groups make lines of their own, so a place among them says little. A row that is kept on show may be one too many.
  return rows.isGrouped() ? translate('results', total) : translate('rows', Math.min(first, total), Math.min(last, total), total)
})
</script>

<template>
  <div class="v-infinite-table__status">
    <slot name="footer.prepend" />
    <component :is="added" />
    <slot v-if="$slots.status" name="status" v-bind="status" />
    <template v-else>
      <span v-if="look.showSelect && someSelected">{{ selectedText }}</span>
      <span v-if="status.cappedAt" class="text-medium-emphasis">{{ translate('cappedAt', status.cappedAt) }}</span>
      <span class="v-infinite-table__place">{{ placeText }}</span>
    </template>
  </div>
</template>
