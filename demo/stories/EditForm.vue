<script setup lang="ts">
import axios from 'axios'
import { reactive, ref } from 'vue'
import type { SubmitEventPromise } from 'vuetify'
import { restSource } from 'vuetify-infinite/rest'

interface Named { id: number, name: string }

const users = restSource<Named>('/users')
const posts = restSource<{ id: number, title: string }>('/posts')
const tags = restSource<Named>('/tags')

const form = reactive({ userId: 7, postId: 342, tagIds: [1, 68] })
const saved = ref('')

const required = (value: unknown) => !!value || 'Choose one.'
const atMost4 = (ids: number[]) => ids.length <= 4 || 'At most 4.'

async function createTag (name: string) {
  return (await axios.post<Named>('/tags', { name })).data
}

async function save (event: SubmitEventPromise) {
  saved.value = (await event).valid ? JSON.stringify(form) : ''
}
</script>

<template>
  <v-card class="mx-auto" max-width="560" title="Featured post">
    <v-form class="d-flex flex-column ga-2 pa-4" @submit.prevent="save">
      <PaginatedSelect
        v-model="form.userId"
        :source="users"
        :rules="[required]"
        item-title="name"
        item-value="id"
        label="Author"
      />
      <PaginatedAutocomplete
        v-model="form.postId"
        :source="posts"
        :params="{ userId: form.userId }"
        :rules="[required]"
        item-value="id"
        label="Post"
        clear-on-params-change
        clearable
      />
      <PaginatedAutocomplete
        v-model="form.tagIds"
        :source="tags"
        :create="createTag"
        :rules="[atMost4]"
        item-title="name"
        item-value="id"
        label="Tags"
        multiple
        chips
        closable-chips
      />
      <v-btn class="align-self-end" color="primary" type="submit">
        Save
      </v-btn>
      <v-alert v-if="saved" type="success" variant="tonal" title="Valid">
        <code dir="ltr">{{ saved }}</code>
      </v-alert>
    </v-form>
  </v-card>
</template>
