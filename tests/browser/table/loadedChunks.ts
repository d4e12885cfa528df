import { preloadTable } from 'vuetify-infinite'

// For tests that look at a table's first render. What happens before this code has come is in lateChunks.test.ts.
await preloadTable()
