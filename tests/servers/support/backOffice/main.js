import 'vuetify/styles'
import 'vuetify-infinite/styles'
import axios from 'axios'
import { createApp, h } from 'vue'
import { createVuetify } from 'vuetify'
import { VApp } from 'vuetify/components'
import { InfiniteDataTable, SaveConflict } from 'vuetify-infinite'
import { django, restSource } from 'vuetify-infinite/rest'

const isDjango = location.search.includes('django')
const urlOf = (id = '') => isDjango ? `/api/orders/${id}${id && '/'}` : `/api/orders/${id}`

const headers = [
  { title: 'Id', key: 'id' },
  { title: 'Product', key: 'product', editable: true },
  { title: 'Amount', key: 'amount', type: 'number', exact: true, editable: true },
  { title: 'Status', key: 'status', editable: true },
  { title: 'Paid at', key: 'paid_at', type: 'date', editable: true },
]

async function patch (item, fields) {
  try {
    return (await axios.patch(urlOf(item.id), { ...fields, version: item.version })).data
  } catch (error) {
    throw error.response?.status === 409 ? new SaveConflict(error.response.data) : error
  }
}

async function saveMany (changes) {
  const row = await patch(changes[0].item, Object.fromEntries(changes.map(({ key, value }) => [key, value])))
  return changes.map(() => row)
}

async function remove (rows) {
  for (const { id } of rows) await axios.delete(urlOf(id))
}

const props = {
  source: restSource(urlOf(), isDjango ? { dialect: django() } : {}),
  headers,
  height: 500,
  showSelect: true,
  ...location.search.includes('row') ? { saveOn: 'row', saveMany } : { save: ({ item, key, value }) => patch(item, { [key]: value }) },
  create: async values => (await axios.post(urlOf(), values)).data,
  remove,
}

createApp(() => h(VApp, () => h(InfiniteDataTable, props))).use(createVuetify()).mount('#app')
