export { default } from '../auto-import/vite.config.js'
