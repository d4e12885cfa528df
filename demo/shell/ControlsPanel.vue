<script setup lang="ts">
import { isEmpty, kebabCase, sortBy } from 'lodash-es'
import { args, story } from './settings.ts'
</script>

<template>
  <p class="px-4 pt-3 text-body-2 text-medium-emphasis">
    {{ isEmpty(story.controls) ? 'This story has no controls.' : 'These are added to the component\'s props.' }}
  </p>
  <div class="controls pa-4">
    <template v-for="({ choices, hint }, name) in story.controls" :key="name">
      <v-switch
        v-if="typeof choices[0] === 'boolean'"
        v-model="args[name].value"
        class="px-3"
        :label="kebabCase(name)"
        :messages="hint"
        color="primary"
        density="compact"
      />
      <v-select
        v-else
        v-model="args[name].value"
        :items="sortBy(choices)"
        :label="kebabCase(name)"
        :messages="hint"
        density="compact"
      />
    </template>
  </div>
</template>

<style>
.controls {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(210px, 1fr));
  align-items: start;
  gap: 20px 16px;
}
</style>
