import tersetype from 'tersetype/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  // The build fails at any check that would need the parser at run time.
  plugins: [tersetype({ dynamic: 'error' })],
  build: {
    outDir: 'dist/bundle',
    lib: { entry: 'src/main.ts', formats: ['es'], fileName: 'main' },
  },
})
