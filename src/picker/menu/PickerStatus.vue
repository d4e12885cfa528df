<!-- What stands under the options. -->
<script setup lang="ts">
import FailureNotice from '../../host/FailureNotice.vue'
import LoadingRing from '../../host/LoadingRing.vue'
import TextButton from '../../host/TextButton.vue'
import { useMessages } from '../../host/useMessages.ts'
import type { Status } from '../options/useOptionList.ts'

defineProps<{
  status: Status
  error?: Error
  hasRows: boolean
  /** A list of one page needs no word about its end. */
  isLong: boolean
  /** Set when the source gives no more, though more rows match. */
  cappedText?: string
  minChars: number
  /** Undefined when an empty list is to say nothing. */
  noDataText?: string
  /** Loads the next page, or the one that failed. */
  proceed: () => void
}>()

const translate = useMessages()
</script>

<template>
  <div v-if="status === 'short'" class="v-infinite-picker__status">{{ translate('minChars', minChars) }}</div>
  <template v-else-if="error">
    <slot v-if="$slots.error" name="error" :error :retry="proceed" />
    <div v-else class="v-infinite-picker__status"><FailureNotice :error :retry="proceed" /></div>
  </template>
  <div v-else-if="status === 'stalled'" class="v-infinite-picker__status">
    <TextButton :text="translate('loadMore')" @press="proceed()" />
  </div>
  <template v-else-if="status === 'loading'">
    <slot v-if="$slots['loading-more']" name="loading-more" />
    <div v-else class="v-infinite-picker__status"><LoadingRing />{{ translate(hasRows ? 'loadingMore' : 'loading') }}</div>
  </template>
  <!-- Keeps the place of the loading row. -->
  <div v-else-if="status === 'more'" class="v-infinite-picker__status" />
  <div v-else-if="cappedText" class="v-infinite-picker__status">{{ cappedText }}</div>
  <template v-else-if="status === 'end'">
    <slot v-if="$slots.end" name="end" />
    <div v-else-if="isLong" class="v-infinite-picker__status">{{ translate('end') }}</div>
  </template>
  <template v-else-if="noDataText !== undefined">
    <slot v-if="$slots['no-data']" name="no-data" />
    <div v-else class="v-infinite-picker__status">{{ noDataText }}</div>
  </template>
</template>
