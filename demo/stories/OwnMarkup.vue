<script setup lang="ts">
import { ref } from 'vue'
import { usePaginatedList } from 'vuetify-infinite'
import { restSource } from 'vuetify-infinite/rest'

interface Comment { id: number, name: string, email: string }

const search = ref('')
const { items, total, loading, error, hasMore, loadMore, retry }
  = usePaginatedList(restSource<Comment>('/comments'), { search, debounce: 300, pageSize: 5 })
</script>

<template>
  <v-card class="mx-auto pa-5" max-width="560">
    <v-text-field v-model="search" label="Search" density="compact" />
    <div v-for="item in items" :key="item.id" class="py-2 border-b">
      <div>{{ item.name }}</div>
      <small class="text-medium-emphasis">{{ item.email }}</small>
    </div>
    <div class="d-flex align-center justify-space-between pt-4">
      <span role="status">
        {{ error?.message ?? `${items.length} of ${total ?? '…'}` }}
      </span>
      <v-btn
        v-if="hasMore"
        :text="error ? 'Retry' : loading ? 'Loading…' : 'Show more'"
        color="primary"
        @click="error ? retry() : loadMore()"
      />
    </div>
  </v-card>
</template>
