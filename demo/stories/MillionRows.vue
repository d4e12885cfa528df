<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { makeReadings } from '../data/readings.ts'

const readings = makeReadings(1_000_000)
const table = useTemplateRef('table')
const search = ref('')
const row = ref(765_432)
const headers = [
  { title: 'Reading', key: 'id' },
  { title: 'Sensor', key: 'sensor' },
  { title: 'Site', key: 'site', nowrap: true },
  { title: 'Temperature', key: 'temperature', align: 'end' },
  { title: 'Humidity', key: 'humidity', align: 'end' },
]
</script>

<template>
  <v-card class="h-100">
    <InfiniteDataTable ref="table" :headers :items="readings" :search fixed-header>
      <template #top>
        <form class="d-flex align-center ga-3 pa-3" @submit.prevent="table?.scrollToIndex(row - 1)">
          <v-text-field v-model="search" label="Search" prepend-inner-icon="mdi-magnify" density="compact" hide-details />
          <v-text-field v-model.number="row" label="Row" type="number" min="1" density="compact" max-width="130" hide-details />
          <v-btn color="primary" text="Go" type="submit" />
        </form>
      </template>
      <template #item.temperature="{ item }"><bdi>{{ item.temperature.toFixed(1) }} °C</bdi></template>
      <template #item.humidity="{ item }">{{ item.humidity }}%</template>
      <template #expanded-row="{ item, columns }">
        <tr>
          <td :colspan="columns.length" class="bg-background">The battery of {{ item.sensor }} was at {{ item.battery }}%.</td>
        </tr>
      </template>
    </InfiniteDataTable>
  </v-card>
</template>
