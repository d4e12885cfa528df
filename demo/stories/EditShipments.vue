<script setup lang="ts">
import axios from 'axios'
import { onUnmounted, ref } from 'vue'
import type { CellChange, CellEdit, TableHeader } from 'vuetify-infinite'
import { restSource } from 'vuetify-infinite/rest'

interface Shipment {
  id: number
  product: string
  customerId: number
  quantity: number
  due: string
  status: string
  express: boolean
}

const shipments = restSource<Shipment>('/shipments')
const customers = restSource('/customers')
const colors: Record<string, string> = { pending: 'warning', paid: '', shipped: 'primary', delivered: 'success', cancelled: 'error' }
const required = (value: unknown) => Boolean(value) || 'Required'
const isCount = (value: number) => (Number.isInteger(value) && value > 0) || 'A whole number from 1'

const headers: TableHeader<Shipment>[] = [
  { title: 'No.', key: 'id', type: 'number', width: 80 },
  { title: 'Product', key: 'product', editable: true, rules: [required], minWidth: 160 },
  {
    title: 'Customer',
    key: 'customerId',
    type: 'select',
    options: customers,
    optionTitle: 'name',
    optionValue: 'id',
    editable: true,
    rules: [required],
    minWidth: 240,
  },
  { title: 'Quantity', key: 'quantity', type: 'number', align: 'end', editable: row => row.status !== 'delivered', rules: [isCount] },
  { title: 'Due', key: 'due', type: 'date', editable: true, minWidth: 160 },
  { title: 'Status', key: 'status', type: 'select', options: Object.keys(colors), editable: true, rules: [required], minWidth: 140 },
  { title: 'Express', key: 'express', type: 'boolean', editable: true },
]

async function save ({ item, key, value }: CellChange<Shipment>) {
  const { data } = await axios.patch<Shipment>(`/shipments/${item.id}`, { [key]: value }, { timeout: 10_000 })
  return data
}

const search = ref('')
const edits = ref<CellEdit<Shipment>[]>([])

const warnOfUnsaved = (event: Event) => edits.value.length > 0 && event.preventDefault()
addEventListener('beforeunload', warnOfUnsaved)
onUnmounted(() => removeEventListener('beforeunload', warnOfUnsaved))
</script>

<template>
  <v-card class="h-100">
    <InfiniteDataTable v-model:edits="edits" :headers :source="shipments" :search :save fixed-header>
      <template #top>
        <div class="pa-3">
          <v-text-field v-model="search" label="Search" prepend-inner-icon="mdi-magnify" density="compact" hide-details />
        </div>
      </template>
      <template #item.status="{ item }">
        <v-chip :color="colors[item.status]" :text="item.status" size="small" />
      </template>
      <template #item.express="{ item }">{{ item.express ? 'Yes' : 'No' }}</template>
    </InfiniteDataTable>
  </v-card>
</template>
