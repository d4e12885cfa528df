import 'vuetify/styles'
import 'vuetify-infinite/styles'
import { createApp } from 'vue'
import { createVuetify } from 'vuetify'
import { aliases, mdi } from 'vuetify/iconsets/mdi-svg'
import { createVuetifyInfinite } from 'vuetify-infinite'
import AdminPage from './AdminPage.vue'

createApp(AdminPage)
  .use(createVuetify({ icons: { aliases, sets: { mdi } } }))
  .use(createVuetifyInfinite())
  .mount('#app')
