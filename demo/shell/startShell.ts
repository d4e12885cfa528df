import { createApp } from 'vue'
import { createVuetify } from 'vuetify'
import { look } from '../look.ts'
import DemoShell from './DemoShell.vue'
import { router } from './router.ts'

const app = createApp(DemoShell).use(createVuetify(look)).use(router)
router.isReady().then(() => app.mount('#app'))
