<script setup>
import { ref } from 'vue'

const rows = Array.from({ length: 500 }, (_, id) => ({ id, name: `Row ${id}`, day: '2024-03-10' }))
const headers = [
  { title: 'Id', key: 'id' }, { title: 'Name', key: 'name', editable: true }, { title: 'Day', key: 'day', type: 'date', editable: true },
]
const errors = ref([])
const saved = ref()
const table = ref()
const file = ref()

async function source ({ offset, limit, filters = [] }) {
  const matches = rows.filter(row => filters.every(({ key, value }) => String(row[key]).includes(value)))
  return { items: matches.slice(offset, offset + limit), total: matches.length }
}

function save ({ item, key, value }) {
  saved.value = `${item.id} ${key} ${value}`
}

async function download () {
  file.value = await (await table.value.exportCsv({ pageSize: 500 })).text()
}
</script>

<template>
  <v-app>
    <v-main>
      <PaginatedAutocomplete :source item-title="name" item-value="id" label="Pick" @error="errors.push($event.message)" />
      <InfiniteDataTable
        ref="table"
        :source
        :headers
        :save
        :column-layout="{ hidden: ['id'] }"
        height="400"
        fixed-header
        show-filters
        show-column-menu
        resizable
        @error="errors.push($event.message)"
      />
      <button @click="download">Export</button>
      <output id="file">{{ file?.slice(0, 26) }}</output>
      <output id="errors">{{ errors.length }}</output>
      <output id="saved">{{ saved }}</output>
    </v-main>
  </v-app>
</template>
