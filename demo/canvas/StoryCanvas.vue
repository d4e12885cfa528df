<script setup lang="ts">
import { mapValues } from 'lodash-es'
import { type Component, type ComponentOptions, computed, defineAsyncComponent, toHandlerKey, watch, watchEffect } from 'vue'
import { useLocale, useTheme } from 'vuetify'
import { InfiniteDataTable, InfiniteList, PaginatedAutocomplete, PaginatedCombobox, PaginatedSelect } from 'vuetify-infinite'
import type { Scene, StoryEvent, Usage } from '../messages.ts'
import { findStory } from '../stories/index.ts'
import { observe } from './observe.ts'
import { summarize } from './summarize.ts'

const { scene } = defineProps<{ scene: Scene }>()
const emit = defineEmits<{ event: [event: StoryEvent], usage: [usage: Usage] }>()

const story = computed(() => findStory(scene.story))
const listeners = computed(() => Object.fromEntries(story.value.events.map(name => [
  toHandlerKey(name),
  (payload: unknown) => emit('event', { name, detail: summarize(payload) }),
])))
const addedProps = () => ({ ...scene.args, ...listeners.value })

const standIns = mapValues(
  { InfiniteDataTable, InfiniteList, PaginatedAutocomplete, PaginatedCombobox, PaginatedSelect },
  (component, name) => observe(name, component as Component, { addedProps, onUsage: usage => emit('usage', usage) }),
)
const components = mapValues(
  import.meta.glob<ComponentOptions>('../stories/*.vue', { import: 'default' }),
  load => defineAsyncComponent(async () => ({ ...await load(), components: standIns })),
)

const theme = useTheme()
const locale = useLocale()
watchEffect(() => theme.change(scene.theme))
watchEffect(() => {
  locale.current.value = scene.language
  locale.rtl.value = { [scene.language]: scene.rtl }
})
watch(() => scene.run, () => scrollTo(0, 0))
</script>

<template>
  <v-app>
    <div class="story">
      <component :is="components[`../stories/${story.file}`]" :key="scene.run" />
    </div>
  </v-app>
</template>

<style>
html {
  overflow-y: auto;
}

.story {
  height: 100dvh;
  padding: clamp(8px, 2.5vw, 16px);
}
</style>
