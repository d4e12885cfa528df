<!-- What stands where the next page will come. -->
<script setup lang="ts">
import { useLocale } from 'vuetify'
import FailureNotice from '../host/FailureNotice.vue'
import LoadingRing from '../host/LoadingRing.vue'
import TextButton from '../host/TextButton.vue'
import { useMessages } from '../host/useMessages.ts'

defineProps<{
  error?: Error
  isLoading: boolean
  /** The next page loads as soon as this comes near the view. */
  isWaiting: boolean
  hasMore: boolean
  hasRows: boolean
  /** Says that the list ends before its rows do. */
  cappedText?: string
  loadMore: () => void
}>()

const translate = useMessages()
const { t } = useLocale()
</script>

<template>
  <template v-if="error">
    <slot v-if="$slots.error" name="error" :error :retry="loadMore" />
    <FailureNotice v-else :error :retry="loadMore" />
  </template>
  <template v-else-if="isLoading || isWaiting">
    <LoadingRing :share="isLoading ? undefined : 0" />{{ translate(hasRows ? 'loadingMore' : 'loading') }}
  </template>
  <template v-else-if="hasMore">
    <slot v-if="$slots['load-more']" name="load-more" :load-more />
    <TextButton v-else :text="translate('loadMore')" @press="loadMore()" />
  </template>
  <template v-else-if="cappedText">{{ cappedText }}</template>
  <template v-else-if="hasRows">
    <slot v-if="$slots.end" name="end" />
    <template v-else>{{ translate('end') }}</template>
  </template>
  <slot v-else-if="$slots.empty" name="empty" />
  <template v-else>{{ t('$vuetify.noDataText') }}</template>
</template>
