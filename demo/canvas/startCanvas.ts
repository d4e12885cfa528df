import { isEqual, pickBy } from 'lodash-es'
import { createApp, h, shallowRef } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { createVuetify } from 'vuetify'
import { ar, de, en, es, fr, it, ja, ko, pt, ru, zhHans } from 'vuetify/locale'
import { createVuetifyInfinite } from 'vuetify-infinite'
import * as packs from 'vuetify-infinite/locale'
import { look } from '../look.ts'
import 'vuetify-infinite/styles'
import { connect, type Report, type Scene, type StoryQuery } from '../messages.ts'
import { network, startServer } from '../server/index.ts'
import StoryCanvas from './StoryCanvas.vue'

/** A frame has no address bar, so the stories' router mirrors its query to the shell's. */
const router = createRouter({ history: createMemoryHistory(), routes: [{ path: '/', component: { render: () => null } }] })
let queryOfShell: StoryQuery = {}

const scene = shallowRef<Scene>()
const report = connect<Report, Scene>(() => parent, async next => {
  Object.assign(network.conditions, next.conditions)
  queryOfShell = next.query
  await router.replace({ query: next.query })
  scene.value = next
})
router.afterEach(({ query }, _from, failure) => {
  const given = pickBy(query) as StoryQuery
  if (scene.value && !failure && !isEqual(given, queryOfShell)) report({ type: 'query', query: given })
})
network.onExchange(exchange => report({ type: 'exchange', exchange }))

createApp(() => scene.value && h(StoryCanvas, {
  scene: scene.value,
  onEvent: event => report({ type: 'event', event }),
  onUsage: usage => report({ type: 'usage', usage }),
}))
  .use(createVuetify({ ...look, locale: { messages: { ar, de, en, es, fr, it, ja, ko, pt, ru, zhHans } } }))
  .use(createVuetifyInfinite({ messages: packs }))
  .use(router)
  .mount('#app')

// Chromium shares this font with the shell, whose icons can turn into boxes while a story leaves it unloaded.
void document.fonts.load('1em "Material Design Icons"')

startServer().then(
  () => report({ type: 'ready' }),
  (error: Error) => report({ type: 'failed', reason: error.message }),
)
