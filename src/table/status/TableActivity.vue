<!-- What shows even without a status line: long work, code or a refresh that failed to load, and announcements. -->
<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import { VProgressLinear } from 'vuetify/components/VProgressLinear'
import FailureNotice from '../../host/FailureNotice.vue'
import LiveRegion from '../../host/LiveRegion.vue'
import { useMessages } from '../../host/useMessages.ts'
import { pagingTexts } from '../../locale/english/pagingTexts.ts'
import { includes, indexesOf } from '../../source/numbers.ts'
import { addOnsContext } from '../addOns/useAddOns.ts'
import { markupContext } from '../base/useMarkup.ts'
import { windowContext } from '../view/useTableWindow.ts'
import { liveContext } from '../live/liveFeature.ts'
import { rowsContext } from '../rows/useRows.ts'
import { tasksContext } from '../base/useTasks.ts'

const { look } = markupContext.inject()
const rows = rowsContext.inject()
const addOns = addOnsContext.inject()
const { isLive } = liveContext.inject()
const { slice, visible } = windowContext.inject()
const tasks = tasksContext.inject()
const translate = useMessages(pagingTexts)

const EditingParts = computed(() => addOns.current.value?.editing.Parts.value)
const progress = computed(() => tasks.progress.value ?? rows.progress())

/** A page that failed to load again still has its old rows, and so no line of its own to say it on. */
const unshownFailure = computed(() => {
  const paging = rows.paging()
  if (!paging?.error()) return undefined
  const lines = indexesOf(slice.value).filter(paging.failureAt)
  const hasOwnLine = lines.some(line => rows.at(line) === undefined && includes(visible.value, line))
  const outdated = lines.find(line => rows.at(line) !== undefined)
  const failure = outdated === undefined || hasOwnLine ? undefined : paging.failureAt(outdated)
  return failure && { error: failure.error, retry: paging.retry }
})

const failure = computed(() => addOns.error.value ? { error: addOns.error.value, retry: addOns.load } : unshownFailure.value)

const isAtEnd = computed(() => {
  const hasEnded = rows.paging()?.hasMore() === false && rows.known() > 0
  return hasEnded && visible.value.end >= rows.known()
})

/** A live total would be read out at every change, so it is announced as it was when its query was answered. */
const firstTotal = shallowRef<number>()
const answered = computed(() => String([rows.key(), rows.pending(), rows.total() === undefined]))
watch([answered, () => rows.total()], ([answer, total], [previous]) => {
  if (answer !== previous || !isLive.value) firstTotal.value = total
}, { immediate: true })

const announcement = computed(() => {
  if (rows.paging()?.error()) return translate('loadFailed')
  if (rows.pending()) return translate('loading')
  if (firstTotal.value === undefined) return ''
  const results = translate('results', firstTotal.value)
  if (!isAtEnd.value) return results
  return `${results}. ${rows.paging()?.isCapped() ? translate('cappedAt', rows.known()) : translate('end')}`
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
    <div v-if="failure" class="v-infinite-table__notice">
      <slot v-if="$slots.error" name="error" v-bind="failure" />
      <FailureNotice v-else v-bind="failure" />
    </div>
    <EditingParts v-if="EditingParts" />
    <LiveRegion :text="announcement" />
  </div>
</template>
