import 'vuetify/styles'
import 'vuetify-infinite/styles'
import { createApp } from 'vue'
import { createVuetify } from 'vuetify'
import EngineTable from './EngineTable.vue'

createApp(EngineTable).use(createVuetify()).mount('#app')
