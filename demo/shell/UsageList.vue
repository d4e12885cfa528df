<!-- The props, events and slots that the running story gives each of our components. -->
<script setup lang="ts">
import { groupBy, mapValues, union } from 'lodash-es'
import { computed } from 'vue'
import type { Usage } from '../messages.ts'

const { usages } = defineProps<{ usages: Usage[] }>()

const toKebab = (name: string): string => name.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)

const components = computed(() => mapValues(groupBy(usages, 'component'), uses => ({
  Props: union(...uses.map(use => use.props.map(toKebab))),
  Events: union(...uses.map(use => use.events.map(toKebab))),
  Slots: union(...uses.map(use => use.slots)),
})))
</script>

<template>
  <section v-for="(kinds, component) in components" :key="component" class="px-4 pb-3 text-body-2" :aria-label="component">
    <strong>{{ component }}</strong>
    <dl class="usage">
      <template v-for="(names, kind) in kinds" :key="kind">
        <template v-if="names.length">
          <dt class="text-medium-emphasis">{{ kind }}</dt>
          <dd class="mono">{{ names.join(', ') }}</dd>
        </template>
      </template>
    </dl>
  </section>
</template>

<style>
.usage {
  display: grid;
  grid-template-columns: 4em minmax(0, 1fr);
  align-items: baseline;
}
</style>
