<!-- What only a live table loads: its polling, and the button that leads to new rows. -->
<script setup lang="ts">
import NewRowsButton from './NewRowsButton.vue'
import { liveContext } from './liveFeature.ts'
import { useRefreshInterval } from './useRefreshInterval.ts'

useRefreshInterval(liveContext.inject().polling)
</script>

<template>
  <NewRowsButton />
</template>
