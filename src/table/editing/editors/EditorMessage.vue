<!-- Why a draft is refused. It floats under the cell, or over it at the end of the view, so that no row changes its height. -->
<script setup lang="ts">
import { onMounted, shallowRef, useTemplateRef } from 'vue'
import { windowContext } from '../../view/useTableWindow.ts'

defineProps<{ text: string }>()

const { elements } = windowContext.inject()
const root = useTemplateRef<HTMLElement>('root')
const isAbove = shallowRef(false)
const isAtEnd = shallowRef(false)

onMounted(() => {
  const container = elements.value?.container
  if (!root.value || !container) return
  const own = root.value.getBoundingClientRect()
  const view = container.getBoundingClientRect()
  isAbove.value = own.bottom > Math.min(innerHeight, view.top + container.clientHeight)
  isAtEnd.value = own.left < view.left || own.right > view.left + container.clientLeft + container.clientWidth
})
</script>

<template>
  <div
    ref="root"
    class="v-infinite-editor__message"
    :class="{ 'v-infinite-editor__message--above': isAbove, 'v-infinite-editor__message--end': isAtEnd }"
    role="alert"
  >
    {{ text }}
  </div>
</template>
