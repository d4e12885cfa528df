<script setup lang="ts">
import axios from 'axios'
import { ref } from 'vue'

interface Post { id: number, title: string }

const postId = ref<number | null>(null)
const posts = ref<Post[]>([])
const hasMore = ref(true)
const loading = ref(false)
const error = ref('')
let query = { q: '', _start: 0, _limit: 20 }
let request: AbortController | undefined

async function loadMore () {
  const { signal } = request = new AbortController()
  loading.value = true
  error.value = ''
  try {
    const { data } = await axios.get<Post[]>('/posts', {
      params: query,
      signal,
    })
    const text = query.q.toLowerCase()
    posts.value.push(...data.filter(p => p.title.includes(text)))
    hasMore.value = data.length === query._limit
    query._start += data.length
  } catch {
    if (!signal.aborted) error.value = 'Could not load the posts.'
  }
  if (!signal.aborted) loading.value = false
}

function search (q: string) {
  request?.abort()
  query = { ...query, q, _start: 0 }
  posts.value = []
  hasMore.value = true
  loadMore()
}
</script>

<template>
  <v-card class="mx-auto pa-5" max-width="560">
    <PaginatedAutocomplete
      v-model="postId"
      :items="posts"
      :loading
      :has-more
      :error-messages="error"
      item-title="title"
      item-value="id"
      label="Post"
      clearable
      @intersect="loadMore"
      @update:search-input="search"
    />
    <p>Selected id: {{ postId ?? 'none' }}</p>
  </v-card>
</template>
