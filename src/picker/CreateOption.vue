<!-- The option that makes a row from the typed text. -->
<script setup lang="ts">
import { VIcon } from 'vuetify/components/VIcon'
import { VListItem } from 'vuetify/components/VList'
import LoadingRing from '../host/LoadingRing.vue'
import { useMessages } from '../host/useMessages.ts'
import type { Creation } from './useCreate.ts'

defineProps<{ creation: Creation, isSuggested: boolean }>()

const translate = useMessages()
</script>

<template>
  <VListItem
    role="option"
    link
    :active="isSuggested"
    :aria-busy="creation.running"
    :title="translate(creation.error ? 'createFailed' : 'create', creation.offer)"
    :subtitle="creation.error?.message"
    :base-color="creation.error ? 'error' : 'primary'"
    @click="creation.run()"
  >
    <template #append>
      <LoadingRing v-if="creation.running" />
      <VIcon v-else icon="$plus" />
    </template>
  </VListItem>
</template>
