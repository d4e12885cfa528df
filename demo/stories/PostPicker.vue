<script setup lang="ts">
import { ref } from 'vue'
import { restSource } from 'vuetify-infinite/rest'

interface Post { id: number, title: string, body: string }

const posts = restSource<Post>('/posts')
const postId = ref<number | null>(null)
</script>

<template>
  <v-card class="mx-auto pa-5" max-width="560">
    <PaginatedAutocomplete
      v-model="postId"
      :source="posts"
      :item-props="post => ({ subtitle: post.body })"
      item-title="title"
      item-value="id"
      label="Post"
      clearable
    />
    <p>Selected id: {{ postId ?? 'none' }}</p>
  </v-card>
</template>
