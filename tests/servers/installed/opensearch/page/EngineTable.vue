<script setup>
import { ref, useTemplateRef } from 'vue'
import { InfiniteDataTable } from 'vuetify-infinite'
import { elasticsearch, restSource } from 'vuetify-infinite/rest'

const headers = [{ title: 'Id', key: 'id' }, { title: 'Name', key: 'name' }, { title: 'Country', key: 'country' }]
const cities = restSource('/cities/_search', { dialect: elasticsearch({ searchFields: ['name'], names: { ids: 'id' } }) })
const search = ref('')
const table = useTemplateRef('table')

window.exportCities = () => table.value.exportCsv({ pageSize: 5000 })
</script>

<template>
  <input v-model="search" aria-label="Search">
  <InfiniteDataTable ref="table" :headers :source="cities" :search height="600" fixed-header />
</template>
