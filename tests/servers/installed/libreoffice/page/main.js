import 'vuetify/styles'
import 'vuetify-infinite/styles'
import { createApp, h, nextTick, reactive, shallowRef } from 'vue'
import { createVuetify } from 'vuetify'
import * as messages from 'vuetify/locale'
import { createVuetifyInfinite, InfiniteDataTable } from 'vuetify-infinite'
import * as packs from 'vuetify-infinite/locale'

/** Shows a table. Gives what its cells show, and the bytes of an export. */
window.showAndExport = async ({ locale, props, method, options }) => {
  const table = shallowRef()
  const app = createApp(() => h(InfiniteDataTable, { ...props, height: 800, ref: table }))
  app.use(createVuetify({ locale: { locale, messages: { ...messages } } })).use(createVuetifyInfinite({ messages: { ...packs } })).mount('#app')
  await nextTick()
  const shown = [...document.querySelectorAll('tbody tr[aria-rowindex]')].map(row => [...row.cells].map(cell => cell.textContent))
  const blob = await table.value[method](options)
  app.unmount()
  return { shown, bytes: [...new Uint8Array(await blob.arrayBuffer())] }
}

/** Shows a table that saves into `window.rows`. */
window.showEditable = ({ items, ...props }) => {
  window.rows = reactive(items)
  createApp(() => h(InfiniteDataTable, { ...props, items: window.rows, height: 400, save () {} })).use(createVuetify()).mount('#app')
}
