import js from '@eslint/js'
import stylistic from '@stylistic/eslint-plugin'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'
import { layout } from './scripts/lintLayout.js'

export default ts.config(
  { ignores: ['**/dist', '**/node_modules'] },
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/essential'],
  stylistic.configs.customize({ braceStyle: '1tbs', quoteProps: 'as-needed' }),
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      '@stylistic/arrow-parens': ['error', 'as-needed'],
      '@stylistic/list-style': 'off',
      '@stylistic/max-len': ['error', { code: 130, ignoreStrings: true, ignoreTemplateLiterals: true, ignoreUrls: true }],
      '@stylistic/space-before-function-paren': ['error', 'always'],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      'vue/valid-v-slot': ['error', { allowModifiers: true }],
    },
  },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src/**/*.{ts,vue}'],
    plugins: { layout },
    rules: {
      'layout/imports-point-down': 'error',
      'layout/plain-files': 'error',
      'layout/unique-name': 'error',
      'no-nested-ternary': 'error',
      'no-implicit-coercion': 'error',
      'no-multi-assign': 'error',
      'no-return-assign': ['error', 'always'],
    },
  },
  {
    files: ['src/{source,paging}/**'],
    ignores: ['**/use*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator'] },
  },
  {
    files: ['demo/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: '/src/', message: 'The demo uses the package\'s public entry points.' }] }],
    },
  },
)
