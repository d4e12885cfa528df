<script setup>
import { ref } from 'vue'

const rows = Array.from({ length: 500 }, (_, id) => ({ id, name: `Row ${id}`, city: `City ${id}` }))
const headers = [{ title: 'Name', key: 'name', editable: true }, { title: 'City', key: 'city', editable: true }]
const errors = ref([])
const saved = ref()

async function source ({ offset, limit, filters = [] }) {
  const matches = rows.filter(row => filters.every(({ key, value }) => String(row[key]).includes(value)))
  return { items: matches.slice(offset, offset + limit), total: matches.length }
}

function save ({ item, key, value }) {
  saved.value = `${item.id} ${key} ${value}`
}
</script>

<template>
  <v-app>
    <v-main>
      <PaginatedAutocomplete :source item-title="name" item-value="id" label="Pick" @error="errors.push($event.message)" />
      <InfiniteDataTable
        :source
        :headers
        :save
        height="400"
        fixed-header
        show-filters
        show-column-menu
        resizable
        @error="errors.push($event.message)"
      />
      <output id="errors">{{ errors.length }}</output>
      <output id="saved">{{ saved }}</output>
    </v-main>
  </v-app>
</template>
