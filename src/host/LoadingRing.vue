<!-- A ring that turns, or that is filled to a share. -->
<script setup lang="ts">
import { VProgressCircular } from 'vuetify/components/VProgressCircular'

defineProps<{ share?: number }>()
</script>

<template>
  <VProgressCircular
    :indeterminate="share === undefined"
    :model-value="(share ?? 0) * 100"
    :size="18"
    :width="2"
    aria-hidden="true"
  />
</template>
