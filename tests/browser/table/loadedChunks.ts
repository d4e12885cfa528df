import { preloadTable } from 'vuetify-infinite'

// So that the column menu and the calendar open in the render after a press.
await preloadTable()
