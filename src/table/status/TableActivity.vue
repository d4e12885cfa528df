<!-- What shows even without a status line: long work, a refresh that failed, a refusal and announcements. -->
<script setup lang="ts">
import { computed, type FunctionalComponent, shallowRef, watch } from 'vue'
import { VProgressLinear } from 'vuetify/components/VProgressLinear'
import FailureNotice from '../../host/FailureNotice.vue'
import LiveRegion from '../../host/LiveRegion.vue'
import { useMessages } from '../../host/useMessages.ts'
import { pagingTexts } from '../../locale/english/pagingTexts.ts'
import { includes, indexesOf } from '../../source/numbers.ts'
import { feedbackContext } from '../base/useFeedback.ts'
import { markupContext } from '../base/useMarkup.ts'
import { tasksContext } from '../base/useTasks.ts'
import { rowsContext } from '../rows/useRows.ts'
import { windowContext } from '../view/useTableWindow.ts'

const props = defineProps<{ added: FunctionalComponent, isLive: () => boolean }>()

const { look } = markupContext.inject()
const rows = rowsContext.inject()
const { refusal } = feedbackContext.inject()
const { slice, visible } = windowContext.inject()
const tasks = tasksContext.inject()
const translate = useMessages(pagingTexts)

const progress = computed(() => tasks.progress.value ?? rows.progress())

/** A page that failed to load again still has its old rows, and so no line of its own to say it on. */
const failure = computed(() => {
  if (!rows.pageError()) return undefined
  const drawn = indexesOf(slice.value).map(index => ({ index, line: rows.lineAt(index) }))
  const hasOwnLine = drawn.some(({ index, line }) => line.kind === 'failed' && includes(visible.value, index))
  const [outdated] = drawn.flatMap(({ line }) => (line.kind === 'row' && line.failure) || [])
  return outdated && !hasOwnLine ? { error: outdated.error, retry: rows.retry } : undefined
})

const isAtEnd = computed(() => {
  const hasEnded = rows.isPaged() && !rows.hasMore() && rows.known() > 0
  return hasEnded && visible.value.end >= rows.known()
})

/** A live total would be read out at every change, so it is announced as it was when its query was answered. */
const firstTotal = shallowRef<number>()
const answered = computed(() => String([rows.key(), rows.pending(), rows.total() === undefined]))
watch([answered, () => rows.total()], ([answer, total], [previous]) => {
  if (answer !== previous || !props.isLive()) firstTotal.value = total
}, { immediate: true })

const announcement = computed(() => {
  if (rows.pageError()) return translate('loadFailed')
  if (rows.pending()) return translate('loading')
  if (firstTotal.value === undefined) return ''
  const results = translate('results', firstTotal.value)
  if (!isAtEnd.value) return results
  return `${results}. ${rows.isCapped() ? translate('cappedAt', rows.known()) : translate('end')}`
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
    <div v-if="refusal" class="v-infinite-edit-notice v-infinite-failure" role="alert">{{ refusal }}</div>
    <component :is="added" />
    <LiveRegion :text="announcement" />
  </div>
</template>
