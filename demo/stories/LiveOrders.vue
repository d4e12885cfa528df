<script setup lang="ts">
import { onMounted, onUnmounted, ref, useTemplateRef } from 'vue'
import { restSource } from 'vuetify-infinite/rest'

interface Order { id: number, customer: string, product: string, status: string, amount: number }

const orders = restSource<Order>('/live-orders')
const headers = [
  { title: 'Order', key: 'id' },
  { title: 'Customer', key: 'customer', nowrap: true },
  { title: 'Product', key: 'product' },
  { title: 'Status', key: 'status' },
  { title: 'Amount', key: 'amount', align: 'end' },
] as const
const colors: Record<string, string> = { cancelled: 'error', delivered: 'success', pending: 'warning', shipped: 'primary' }
const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' })

const table = useTemplateRef('table')
const selected = ref<number[]>([])

// Each message is { add }, { update } or { remove }.
let socket: WebSocket | undefined
onMounted(() => {
  socket = new WebSocket('wss://shop.example/orders')
  socket.addEventListener('message', ({ data }) => table.value?.applyChanges(JSON.parse(data)))
})
onUnmounted(() => socket?.close())
</script>

<template>
  <InfiniteDataTable ref="table" v-model="selected" :headers :source="orders" show-select fixed-header>
    <template #item.status="{ item }">
      <v-chip :color="colors[item.status]" :text="item.status" size="small" />
    </template>
    <template #item.amount="{ item }">{{ euros.format(item.amount) }}</template>
  </InfiniteDataTable>
</template>
