import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [vue()],
  build: {
    lib: { entry: ['src/index.ts', 'src/rest/index.ts', 'src/locale/index.ts'], formats: ['es'] },
    minify: false,
    rolldownOptions: {
      external: /^(vue|vuetify|axios)(\/|$)/,
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
})
