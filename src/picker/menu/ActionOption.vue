<!-- An option above the rows: create, select all, or show the selection. -->
<script setup lang="ts">
import { VCheckboxBtn } from 'vuetify/components/VCheckbox'
import { VIcon } from 'vuetify/components/VIcon'
import { VListItem } from 'vuetify/components/VList'
import LoadingRing from '../../host/LoadingRing.vue'
import type { Action } from '../base/pickerContext.ts'

defineProps<{ action: Action, isSuggested: boolean }>()
</script>

<template>
  <VListItem
    role="option"
    link
    :active="isSuggested"
    :aria-busy="action.isBusy"
    :disabled="action.isDisabled"
    :title="action.title"
    :subtitle="action.subtitle"
    :base-color="action.isFailed ? 'error' : 'primary'"
    @click="action.run()"
  >
    <template v-if="action.isTicked !== undefined" #prepend>
      <VCheckboxBtn :model-value="action.isTicked" :ripple="false" inert />
    </template>
    <template #append>
      <LoadingRing v-if="action.isBusy" :share="action.share" />
      <VIcon v-else-if="action.icon" :icon="action.icon" />
    </template>
  </VListItem>
</template>
