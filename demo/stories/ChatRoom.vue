<script setup lang="ts">
import axios from 'axios'
import { ref, useTemplateRef } from 'vue'
import { restSource } from 'vuetify-infinite/rest'

interface Line { id: number, author: string, text: string }

const messages = restSource<Line>('/messages')
const list = useTemplateRef('list')
const draft = ref('')
const error = ref('')

async function send () {
  const text = draft.value.trim()
  if (!text) return
  draft.value = error.value = ''
  try {
    await axios.post('/messages', { author: 'You', text })
    await list.value?.refresh()
  } catch {
    draft.value ||= text
    error.value = 'Could not send. Try again.'
  }
}
</script>

<template>
  <v-card class="d-flex flex-column h-100">
    <InfiniteList
      ref="list"
      v-slot="{ item }"
      :source="messages"
      :sort-by="[{ key: 'id', order: 'desc' }]"
      side="start"
      height="100%"
    >
      <v-sheet
        class="mx-4 my-1 px-3 py-2 rounded-lg"
        :class="{ 'ms-auto': item.author === 'You' }"
        :color="item.author === 'You' ? 'primary' : 'background'"
        max-width="75%"
        width="fit-content"
      >
        <div class="text-caption">{{ item.author }}</div>
        <div dir="auto">{{ item.text }}</div>
      </v-sheet>
    </InfiniteList>
    <form class="d-flex ga-3 pa-3 border-t" @submit.prevent="send">
      <v-text-field
        v-model="draft"
        :error-messages="error"
        label="Message"
        density="compact"
        hide-details="auto"
      />
      <v-btn color="primary" height="40" text="Send" type="submit" />
    </form>
  </v-card>
</template>
