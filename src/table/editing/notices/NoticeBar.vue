<!-- A line under the rows: a heading with its reason, what it is about, and buttons. -->
<script setup lang="ts">
defineProps<{ kind: string, heading: string, message?: string, isUrgent: boolean }>()
</script>

<template>
  <div class="v-infinite-edit-notice" :class="`v-infinite-edit-notice--${kind}`">
    <div class="v-infinite-edit-notice__text" :role="isUrgent ? 'alert' : undefined">
      <div><strong>{{ heading }}</strong> <bdi v-if="message">{{ message }}</bdi></div>
      <slot />
    </div>
    <div class="v-infinite-edit-notice__actions">
      <slot name="actions" />
    </div>
  </div>
</template>
