import { cityData } from './cityData.ts'
import { debounce, density, onOff, pageSize } from './controls.ts'
import type { Story } from './story.ts'

const generatedPosts = 'Generated posts in the shape of JSON Placeholder’s.'
const minChars = { choices: [0, 2, 3], hint: 'Characters to type before anything loads' }
const events = ['update:modelValue', 'update:searchInput', 'load', 'error']

export const pickers: Story[] = [
  {
    id: 'autocomplete',
    title: 'Autocomplete',
    icon: 'mdi-form-dropdown',
    file: 'PostPicker.vue',
    summary: 'Give it a source, and it pages as you scroll and searches as you type. Try “otter”.',
    data: generatedPosts,
    controls: {
      pageSize: pageSize(25, 10, 100),
      debounce,
      minChars,
      density,
      autoSelectFirst: onOff(false, 'Enter picks the first match'),
      disabled: onOff(false, 'Passed on to Vuetify'),
    },
    events,
  },
  {
    id: 'controlled',
    title: 'Controlled mode',
    icon: 'mdi-tune-variant',
    file: 'ControlledPicker.vue',
    summary: 'The parent fetches by itself and keeps only the posts whose title matches, so pages come short or empty.',
    data: generatedPosts,
    controls: { debounce, minChars, density },
    events: ['update:modelValue', 'update:searchInput', 'intersect'],
  },
  {
    id: 'edit-form',
    title: 'Edit form',
    icon: 'mdi-form-select',
    file: 'EditForm.vue',
    summary: 'The form starts with ids only. The posts depend on the author, and a tag that is missing can be created.',
    data: 'Generated authors, posts and tags.',
    controls: { pageSize: pageSize(25, 5, 100), density, readonly: onOff(false, 'Passed on to Vuetify') },
    events,
  },
  {
    id: 'many-values',
    title: 'Many values',
    icon: 'mdi-checkbox-multiple-marked-outline',
    file: 'ManyValues.vue',
    summary: 'Open the count to review the selection, select every match of a search, or paste a column of titles.',
    data: generatedPosts,
    controls: {
      maxChips: { choices: [2, 0, 5], hint: 'Selections that the field shows' },
      selectAll: onOff(true, 'Adds an option that selects every match'),
      pageSize: pageSize(25, 10, 100),
      density,
    },
    events: ['update:searchInput', 'load', 'error'],
  },
  {
    id: 'cities',
    title: 'Cities of the world',
    icon: 'mdi-earth',
    file: 'CityPicker.vue',
    summary: 'Real places, grouped by country across pages. The first request loads their 17 MB file.',
    ...cityData,
    controls: {
      pageSize: pageSize(25, 10, 100),
      debounce,
      minChars,
      hideSelected: onOff(false, 'Leaves chosen places out of the menu'),
    },
    events,
  },
]
