<script setup lang="ts">
import axios from 'axios'
import { computed, onUnmounted, reactive, ref, shallowRef, useTemplateRef } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import type { CellChange, Filter, Selection, SortKey, TableHeader } from 'vuetify-infinite'
import { restSource } from 'vuetify-infinite/rest'

interface Order {
  id: number
  placedAt: string
  customerId: number
  customer: string
  country: string
  product: string
  status: string
  amount: number
}

const countries = ['Brazil', 'Canada', 'France', 'Germany', 'India', 'Japan', 'Kenya', 'Mexico', 'Norway', 'Spain']
const colors: Record<string, string> = { pending: 'warning', paid: '', shipped: 'primary', delivered: 'success', cancelled: 'error' }
const required = (value: unknown) => Boolean(value) || 'Required'

const orders = restSource<Order>('/orders')
const customers = restSource('/customers')
const euros = { style: 'currency', currency: 'EUR' } as const
const headers: TableHeader<Order>[] = [
  { title: 'Order', key: 'id', filterable: false },
  { title: 'Placed', key: 'placedAt', type: 'datetime', cellFormat: { dateStyle: 'medium' } },
  {
    title: 'Customer',
    key: 'customerId',
    value: 'customer',
    type: 'select',
    options: customers,
    optionTitle: 'name',
    optionValue: 'id',
    editable: true,
    rules: [required],
    nowrap: true,
  },
  { title: 'Country', key: 'country', filterable: false },
  { title: 'Product', key: 'product', editable: true, rules: [required] },
  { title: 'Status', key: 'status', type: 'select', options: Object.keys(colors), editable: true, rules: [required] },
  { title: 'Amount', key: 'amount', type: 'number', cellFormat: euros, align: 'end', editable: true, rules: [required] },
]
const field = { density: 'compact', minWidth: 130, clearable: true, hideDetails: true } as const

const route = useRoute()
const router = useRouter()

// A stored view sets the filters and the sort at once, sooner than the route can follow.
let pending = {}
async function setQuery (name: string, text: string) {
  pending = { ...pending, [name]: text || undefined }
  await router.push({ query: { ...route.query, ...pending } })
  pending = {}
}

const filters = computed({
  get (): Filter[] {
    const text = String(route.query.filters ?? '[]')
    try {
      return [JSON.parse(text)].flat()
    } catch {
      // The table reports what is no filter. Leaving it out would show too many rows.
      return [text as never]
    }
  },
  set: list => setQuery('filters', list.length ? JSON.stringify(list) : ''),
})

const sortBy = computed({
  get: () => String(route.query.sort ?? '').split(',').filter(Boolean)
    .map((key): SortKey => key.startsWith('-') ? { key: key.slice(1), order: 'desc' } : { key, order: 'asc' }),
  set: list => setQuery('sort', list.map(({ key, order }) => order === 'desc' ? `-${key}` : key).join()),
})

const table = useTemplateRef('table')
const search = ref('')
const params = reactive({ country: null })
const selection = ref<Selection>({ all: false, values: [] })
const running = shallowRef<AbortController>()
const notices = ref<string[]>([])

async function save ({ item, key, value }: CellChange<Order>) {
  return (await axios.patch<Order>(`/orders/${item.id}`, { [key]: value }, { timeout: 10_000 })).data
}

const socket = new WebSocket('wss://shop.example/order-updates')
socket.addEventListener('message', ({ data }) => table.value?.applyChanges(JSON.parse(data)))
onUnmounted(() => socket.close())

// The selection may hold millions of rows that were never loaded, so the server gets it together with the query.
async function invoice () {
  const job = { selection: selection.value, search: search.value, filters: filters.value, ...params }
  notices.value.push(await axios.post('/jobs', job).then(({ data }) => `Job ${data.id} is queued.`, error => error.message))
}

async function download (type: 'csv' | 'xlsx') {
  const { signal } = running.value = new AbortController()
  try {
    const write = type === 'csv' ? table.value!.exportCsv : table.value!.exportXlsx
    const href = URL.createObjectURL(await write({ pageSize: 10_000, signal }))
    Object.assign(document.createElement('a'), { href, download: `orders.${type}` }).click()
    URL.revokeObjectURL(href)
  } catch (error) {
    if (!signal.aborted) notices.value.push((error as Error).message)
  }
  running.value = undefined
}
</script>

<template>
  <v-card class="h-100">
    <InfiniteDataTable
      ref="table"
      v-model:selection="selection"
      v-model:filters="filters"
      v-model:sort-by="sortBy"
      :headers
      :source="orders"
      :search
      :params
      :save
      show-select
      show-filters
      show-column-menu
      resizable
      reorderable
      storage-key="demo:orders"
      fixed-header
    >
      <template #top>
        <div class="d-flex flex-wrap align-center ga-3 pa-3">
          <v-text-field v-model="search" label="Search" prepend-inner-icon="mdi-magnify" v-bind="field" />
          <v-select v-model="params.country" label="Country" :items="countries" v-bind="field" />
          <v-btn text="Invoice" variant="tonal" :disabled="!selection.all && !selection.values.length" @click="invoice" />
          <v-btn
            :text="running ? 'Cancel export' : 'Export CSV'"
            color="primary"
            @click="running ? running.abort() : download('csv')"
          />
          <v-btn text="Excel" variant="tonal" :disabled="Boolean(running)" @click="download('xlsx')" />
        </div>
      </template>
      <template #item.status="{ item }">
        <v-chip :color="colors[item.status]" :text="item.status" size="small" />
      </template>
    </InfiniteDataTable>
    <v-snackbar-queue v-model="notices" />
  </v-card>
</template>
