<script setup lang="ts">
import { ref } from 'vue'
import type { ColumnLayout, TableHeader } from 'vuetify-infinite'
import { makeShops, MONTHS, YEARS } from '../data/shops.ts'

const shops = makeShops(5000)
const headers: TableHeader[] = [
  { title: 'Shop', key: 'name', width: 200, fixed: true, nowrap: true },
  ...YEARS.map(year => ({
    title: String(year),
    children: MONTHS.map(month => ({ title: month, key: `${month} ${year}`, width: 130, align: 'end', type: 'number' })),
  })),
  { title: 'Total', key: 'total', width: 140, fixed: 'end', align: 'end', type: 'number' },
]
const layout = ref<ColumnLayout>({})
</script>

<template>
  <v-card class="h-100">
    <InfiniteDataTable
      v-model:column-layout="layout"
      :headers
      :items="shops"
      storage-key="demo:shops"
      resizable
      reorderable
      show-column-menu
      fixed-header
    >
      <template #item.total="{ item }"><strong>{{ item.total.toLocaleString('en') }}</strong></template>
    </InfiniteDataTable>
  </v-card>
</template>
