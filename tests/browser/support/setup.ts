import '@fontsource/roboto/300.css'
import '@fontsource/roboto/400.css'
import '@fontsource/roboto/400-italic.css'
import '@fontsource/roboto/500.css'
import '@fontsource/roboto/600.css'
import '@fontsource/roboto/700.css'
import '@mdi/font/css/materialdesignicons.css'
import 'vuetify/styles'
import 'vuetify-infinite/styles'
import { afterEach, beforeAll, beforeEach, expect } from 'vitest'
import { takeWarnings, unmountAll, watchConsole } from './app.ts'

// Vuetify asks for Roboto, and these faces win over one that the machine has. A face loads at its first use, which
// would change widths in the middle of a test. Scripts that Roboto lacks still come from the machine: do not measure them.
beforeAll(() => Promise.all(Array.from(document.fonts, face => face.load())))

beforeEach(watchConsole)

afterEach(() => {
  unmountAll()
  expect(takeWarnings(), 'console warnings and errors').toEqual([])
})
