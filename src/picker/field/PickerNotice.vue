<!-- Stands under the field until it is dismissed, so that its text can be read and copied. -->
<script setup lang="ts">
import { VBtn } from 'vuetify/components/VBtn'
import type { PickerContext } from '../base/pickerContext.ts'
import type { Notice } from './useNotice.ts'

const props = defineProps<{ notice: Notice, t: PickerContext<unknown>['t'], focusField: () => void }>()

function close (): void {
  const { notice, focusField } = props
  if (notice.progress) notice.progress.cancel()
  else notice.clear()
  focusField()
}
</script>

<template>
  <div class="v-infinite-picker-notice">
    <!-- A long list scrolls, which the keyboard must be able to do. -->
    <div class="v-infinite-picker-notice__text" tabindex="0">
      <div v-if="notice.progress">{{ notice.progress.text }}</div>
      <div v-for="line in notice.lines" :key="line" class="v-infinite-picker-notice__line">{{ line }}</div>
    </div>
    <VBtn :text="t(notice.progress ? 'stopSelecting' : 'dismissNotice')" size="small" variant="text" @click="close" />
  </div>
</template>
