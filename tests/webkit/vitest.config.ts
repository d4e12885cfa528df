import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    name: 'webkit',
    include: ['tests/webkit/*.test.ts'],
    testTimeout: 180_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 45_000, interval: 100 } },
  },
})
