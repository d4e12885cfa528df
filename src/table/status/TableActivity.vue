<!-- What shows even without a status line: long work, a refresh that failed, and announcements. -->
<script setup lang="ts">
import { computed } from 'vue'
import { VProgressLinear } from 'vuetify/components/VProgressLinear'
import FailureNotice from '../../host/FailureNotice.vue'
import LiveRegion from '../../host/LiveRegion.vue'
import { useMessages } from '../../host/useMessages.ts'
import { indexesOf } from '../../source/numbers.ts'
import { markupContext } from '../body/useMarkup.ts'
import { windowContext } from '../body/useTableWindow.ts'
import { rowsContext } from '../rows/useRows.ts'
import { tasksContext } from './useTasks.ts'

const { look } = markupContext.inject()
const rows = rowsContext.inject()
const { visible } = windowContext.inject()
const tasks = tasksContext.inject()
const translate = useMessages()

const progress = computed(() => tasks.progress.value ?? rows.progress())

/** A page that failed to load again still has its old rows, and so no line of its own to say it on. */
const unshownFailure = computed(() => {
  const paging = rows.paging()
  if (!paging?.error()) return undefined
  const lines = indexesOf(visible.value).filter(paging.failureAt)
  const failure = lines.length > 0 ? paging.failureAt(lines[0]) : undefined
  const hasOwnLine = lines.some(line => rows.at(line) === undefined)
  return failure && !hasOwnLine ? { error: failure.error, retry: paging.retry } : undefined
})

const isAtEnd = computed(() => {
  const hasEnded = rows.paging()?.hasMore() === false && rows.known() > 0
  return hasEnded && visible.value.end >= rows.known()
})

const announcement = computed(() => {
  if (rows.paging()?.error()) return translate('loadFailed')
  if (rows.pending()) return translate('loading')
  const total = rows.total()
  if (total === undefined) return ''
  return isAtEnd.value ? `${translate('results', total)}. ${translate('end')}` : translate('results', total)
})
</script>

<template>
  <div class="v-infinite-table__activity">
    <VProgressLinear
      v-if="progress !== undefined"
      absolute
      :color="look.color ?? 'primary'"
      :height="2"
      :indeterminate="progress === 'unknown'"
      :model-value="progress === 'unknown' ? 0 : progress * 100"
      :aria-label="translate('loading')"
    />
    <div v-if="unshownFailure" class="v-infinite-table__notice">
      <slot v-if="$slots.error" name="error" v-bind="unshownFailure" />
      <FailureNotice v-else v-bind="unshownFailure" />
    </div>
    <LiveRegion :text="announcement" />
  </div>
</template>
