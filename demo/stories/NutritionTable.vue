<script setup lang="ts">
import { ref } from 'vue'
import { makeDesserts } from '../data/desserts.ts'

const desserts = ref(makeDesserts(100_000))
const search = ref('')
const headers = [
  { text: 'Dessert', value: 'name', nowrap: true },
  { text: 'Calories', value: 'calories', align: 'end' },
  { text: 'Fat (g)', value: 'fat', align: 'end' },
  { text: 'Carbs (g)', value: 'carbs', align: 'end' },
  { text: 'Protein (g)', value: 'protein', align: 'end' },
  { text: 'Sugar (g)', value: 'sugar', align: 'end' },
  { text: 'Sodium (mg)', value: 'sodium', align: 'end' },
  { text: 'Calcium (%)', value: 'calcium', align: 'end' },
  { text: 'Iron (%)', value: 'iron', align: 'end' },
]

const colorOf = (calories: number) => calories > 450 ? 'error' : calories > 300 ? 'warning' : 'success'
</script>

<template>
  <v-card class="h-100">
    <InfiniteDataTable :headers :items="desserts" :search fixed-header>
      <template #top>
        <div class="pa-3">
          <v-text-field v-model="search" label="Search" prepend-inner-icon="mdi-magnify" density="compact" hide-details />
        </div>
      </template>
      <template #item.calories="{ item }">
        <v-chip :color="colorOf(item.calories)" :text="item.calories" size="small" />
      </template>
    </InfiniteDataTable>
  </v-card>
</template>
