import 'vuetify/styles'
import 'vuetify-infinite/styles'

const scenes = import.meta.glob('./*Scene.js')

/** Sets a scene up. The runner then calls its actions by name. */
window.openScene = async (name, options) => {
  const { createScene } = await scenes[`./${name}Scene.js`]()
  window.scene = await createScene(options)
}
