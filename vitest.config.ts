import vue from '@vitejs/plugin-vue'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { packageAliases } from './scripts/aliases.js'
import { chromiumPath } from './scripts/chromium.js'
import { commands } from './tests/browser/support/commands.ts'

const onVuetify4 = process.env.VUETIFY === '4'

const inNode = (name: string, options = {}) => ({
  plugins: [vue()],
  resolve: { alias: packageAliases },
  test: { name, include: [`tests/${name}/**/*.test.ts`], ...options },
})
const slow = { testTimeout: 300_000, hookTimeout: 600_000, fileParallelism: false }

const inBrowser = {
  plugins: [vue()],
  cacheDir: `node_modules/.vite/vuetify${onVuetify4 ? 4 : 3}`,
  define: { __VUE_OPTIONS_API__: true, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false },
  resolve: {
    alias: [
      ...packageAliases,
      // Tests write templates as strings, which needs the compiler.
      { find: /^vue$/, replacement: 'vue/dist/vue.esm-bundler.js' },
      ...onVuetify4 ? [{ find: /^vuetify(?=\/|$)/, replacement: 'vuetify4' }] : [],
    ],
  },
  // Vite reloads the page, and breaks the run, when it meets a dependency that is not listed here.
  optimizeDeps: {
    include: [
      'vue', 'vue/server-renderer', 'vue-i18n', '@vue/test-utils', 'axe-core', 'axios', 'fast-check', 'hucre/xlsx',
      'lodash-es',
      'msw', 'msw/browser', 'vuetify', 'vuetify/components', 'vuetify/directives', 'vuetify/locale',
      'vuetify/locale/adapters/vue-i18n',
      ...[
        'VAutocomplete', 'VBtn', 'VCheckbox', 'VChip', 'VCombobox', 'VDataTable', 'VDefaultsProvider', 'VIcon', 'VList',
        'VAlert', 'VAvatar', 'VBadge', 'VCard', 'VDivider', 'VGrid', 'VMenu', 'VSheet', 'VTextField', 'VTooltip',
        'VProgressCircular', 'VProgressLinear', 'VSelect', 'VSkeletonLoader', 'VTable',
        'VDatePicker', 'VForm', 'VRadio', 'VRadioGroup',
      ].map(name => `vuetify/components/${name}`),
    ],
  },
  test: {
    name: 'browser',
    include: ['tests/browser/**/*.test.ts'],
    setupFiles: ['tests/browser/support/setup.ts'],
    testTimeout: 60_000,
    expect: { poll: { timeout: 10_000, interval: 20 } },
    // Focus and the mouse belong to one page at a time.
    fileParallelism: false,
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      viewport: { width: 1280, height: 800 },
      provider: playwright({
        launchOptions: { executablePath: chromiumPath(), ignoreDefaultArgs: ['--hide-scrollbars'] },
        contextOptions: { viewport: { width: 1280, height: 800 } },
      }),
      instances: [{ browser: 'chromium' as const }],
      commands,
    },
  },
}

export default defineConfig({
  test: {
    projects: [
      inNode('unit', { testTimeout: 60_000 }),
      inNode('types', slow),
      inNode('servers', slow),
      inNode('package', {
        ...slow,
        include: ['tests/package/*.test.ts'],
        globalSetup: 'tests/package/support/pack.ts',
        expect: { poll: { timeout: 30_000 } },
      }),
      inNode('demo', slow),
      inBrowser,
    ],
  },
})
