<script setup lang="ts">
import { ref, useTemplateRef, watchEffect } from 'vue'
import { useTheme } from 'vuetify'
import ControlsPanel from './ControlsPanel.vue'
import EventsPanel from './EventsPanel.vue'
import NetworkPanel from './NetworkPanel.vue'
import PanelTabs from './PanelTabs.vue'
import { settings, story } from './settings.ts'
import SourcePanel from './SourcePanel.vue'
import StoryHeader from './StoryHeader.vue'
import StoryMenu from './StoryMenu.vue'
import ToolBar from './ToolBar.vue'
import UsageList from './UsageList.vue'
import { useCanvas } from './useCanvas.ts'

const isMenuOpen = ref<boolean | null>(null)
const { failure, events, exchanges, usages, restart } = useCanvas(useTemplateRef('frame'))

const theme = useTheme()
watchEffect(() => theme.change(settings.theme))
watchEffect(() => document.title = `${story.value.title} · vuetify-infinite`)
</script>

<template>
  <v-app>
    <ToolBar @menu="isMenuOpen = !isMenuOpen" />
    <StoryMenu v-model="isMenuOpen" />
    <v-main>
      <div class="desk" :class="{ 'desk--side': !story.wide && !settings.collapsed, 'desk--collapsed': settings.collapsed }">
        <div class="stage">
          <StoryHeader :story @restart="restart" />
          <v-alert v-if="failure" class="flex-0-0 ma-4" type="error" title="The mock server did not start" :text="failure" />
          <!-- A frame gives the story a viewport of its own: breakpoints, menus and page scrolling are real. -->
          <iframe ref="frame" :class="{ phone: settings.phone }" src="canvas.html" title="Story" />
        </div>
        <PanelTabs class="panel" :counts="{ events: events.length, network: exchanges.length }">
          <template #source><SourcePanel :file="story.file"><UsageList :usages /></SourcePanel></template>
          <template #controls><ControlsPanel /></template>
          <template #events><EventsPanel :events @clear="events = []" /></template>
          <template #network><NetworkPanel :exchanges @clear="exchanges = []" /></template>
        </PanelTabs>
      </div>
    </v-main>
  </v-app>
</template>

<style lang="sass">
$line: thin solid rgba(var(--v-border-color), var(--v-border-opacity))

html
  overflow-y: auto

.mono
  font: 12px / 1.6 ui-monospace, Menlo, Consolas, 'Liberation Mono', monospace

.desk
  --room: calc(100dvh - var(--v-layout-top))
  display: grid
  grid-template: max(480px, var(--room) - 48px) min(560px, var(--room)) / minmax(0, 1fr)

  @media (min-width: 960px) and (min-height: 600px)
    height: var(--room)
    grid-template-rows: minmax(0, 1fr) 30%

  @media (min-width: 1200px) and (min-height: 600px)
    &--side
      grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(440px, 49%, 640px)

      .panel
        border-top: 0
        border-left: $line

  &--collapsed
    grid-template-rows: max(480px, var(--room) - 48px) 48px

.stage
  display: flex
  flex-direction: column

  iframe
    flex: 1
    width: 100%
    min-height: 0
    border: 0

  .phone
    box-sizing: content-box
    width: min(375px, 100% - 12px)
    max-height: 740px
    margin: 12px auto
    border: 6px solid rgba(var(--v-theme-on-surface), .7)
    border-radius: 20px

.panel
  border-top: $line
</style>
