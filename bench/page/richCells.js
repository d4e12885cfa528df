import { h } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VChip } from 'vuetify/components/VChip'
import { VProgressLinear } from 'vuetify/components/VProgressLinear'

/** What three of the columns show in place of their text. */
export const RICH_CELLS = {
  founded: value => h(VChip, { text: value, size: 'small', color: value < 1500 ? 'primary' : 'success' }),
  schools: value => h(VProgressLinear, { modelValue: value, max: 200, color: 'primary' }),
  parks: value => h(VBtn, { text: String(value), size: 'small', variant: 'text' }),
}

/** The same as a Vuetify table's slots. */
export const richSlots = {
  ...Object.fromEntries(Object.entries(RICH_CELLS).map(([key, draw]) => [`item.${key}`, ({ value }) => draw(value)])),
  $stable: true,
}
