<script setup lang="ts">
import { ref } from 'vue'
import { restSource } from 'vuetify-infinite/rest'

const cities = restSource('/cities')
const search = ref('')
const headers = [{ title: 'City', key: 'name' }, { title: 'Region', key: 'region' }, { title: 'Country', key: 'country' }]
</script>

<template>
  <v-card class="h-100">
    <InfiniteDataTable :headers :source="cities" :search show-filters fixed-header>
      <template #top>
        <v-text-field v-model="search" class="flex-0-0 ma-3" label="Search" density="compact" hide-details />
      </template>
    </InfiniteDataTable>
  </v-card>
</template>
