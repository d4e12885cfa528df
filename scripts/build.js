import { execFileSync } from 'node:child_process'
import { rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import vue from '@vitejs/plugin-vue'
import { compile } from 'sass'
import { build } from 'vite'

/** Where a page with script tags has each peer. axios is optional, so it is read in a way that cannot throw. */
function globalName (id) {
  const [name, part] = id.split('/')
  return { vue: 'Vue', vuetify: part ? `Vuetify.${part}` : 'Vuetify', axios: 'globalThis.axios' }[name]
}

function buildForScriptTag (mode, file) {
  return build({
    configFile: false,
    logLevel: 'warn',
    plugins: [vue()],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    build: {
      lib: { entry: 'src/global.ts', formats: ['iife'], name: 'VuetifyInfinite', fileName: () => file },
      emptyOutDir: false,
      minify: mode === 'production',
      rolldownOptions: { external: /^(vue|vuetify|axios)(\/|$)/, output: { globals: globalName } },
    },
  })
}

await build({ logLevel: 'warn' })
await buildForScriptTag('development', 'vuetify-infinite.js')
await buildForScriptTag('production', 'vuetify-infinite.min.js')

// `npm install` runs this build, and a type error must not fail an install. `npm run typecheck` finds those.
const tsc = createRequire(import.meta.url).resolve('vue-tsc/bin/vue-tsc.js')
execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' })
rmSync('dist/global.d.ts')

writeFileSync('dist/styles.css', compile('src/styles.sass', { style: 'compressed' }).css)
writeFileSync('dist/styles.d.ts', 'export {}\n')
