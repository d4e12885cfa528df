<script setup lang="ts">
import { ref } from 'vue'
import { restSource } from 'vuetify-infinite/rest'

interface City {
  id: number
  name: string
  region?: string
  country: string
}

const cities = restSource<City>('/cities')
const stops = ref<City[]>([])
</script>

<template>
  <v-card class="mx-auto pa-5" max-width="560">
    <PaginatedAutocomplete
      v-model="stops"
      :source="cities"
      :item-props="city => ({ subtitle: city.region })"
      item-title="name"
      item-value="id"
      item-group="country"
      label="Stops on your trip"
      prepend-inner-icon="mdi-map-marker-outline"
      return-object
      multiple
      chips
      closable-chips
      clear-on-select
    />
    <p v-if="!stops.length">Try “Springfield” or “São”.</p>
    <ol v-else class="ps-6">
      <li v-for="city in stops" :key="city.id">
        {{ city.name }}, {{ city.country }}
      </li>
    </ol>
  </v-card>
</template>
