<script setup lang="ts">
import { ref } from 'vue'
import { restSource } from 'vuetify-infinite/rest'

interface Post { id: number, title: string, body: string }

const posts = restSource<Post>('/posts')
const topIndex = ref(0)
</script>

<template>
  <InfiniteList
    v-model:top-index="topIndex"
    :source="posts"
    content-class="cards"
  >
    <template #default="{ item }">
      <v-card class="h-100">
        <v-img
          :src="`api/images/${item.id}`"
          :aspect-ratio="16 / 9"
          alt="Hills under the sun"
          color="surface-light"
          cover
        />
        <v-card-text>
          <h2 class="text-body-1 font-weight-medium mb-1">
            {{ item.title }}
          </h2>
          <p class="text-medium-emphasis">{{ item.body }}</p>
        </v-card-text>
      </v-card>
    </template>
    <template #skeleton>
      <div class="cards py-4" aria-hidden="true">
        <v-skeleton-loader v-for="n in 2" :key="n" type="card" />
      </div>
    </template>
  </InfiniteList>
  <v-btn
    v-if="topIndex > 0"
    aria-label="Back to top"
    class="ma-4"
    color="primary"
    icon="mdi-arrow-up"
    location="bottom end"
    position="fixed"
    @click="topIndex = 0"
  />
</template>

<style>
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(240px, 1fr));
  gap: 16px;
}
</style>
