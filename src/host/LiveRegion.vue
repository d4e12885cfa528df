<!-- Text for screen readers, spoken when it changes. -->
<script setup lang="ts">
defineProps<{ text: string }>()
</script>

<template>
  <span class="v-infinite-announcer" role="status">{{ text }}</span>
</template>
