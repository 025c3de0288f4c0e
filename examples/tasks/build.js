import { build } from 'esbuild'
import tersetype from 'tersetype/esbuild'

const shared = {
  bundle: true,
  format: 'esm',
  target: 'es2022',
  outdir: 'dist',
  // A check that cannot be compiled fails the build.
  plugins: [tersetype({ dynamic: 'error' })],
}

await build({ ...shared, entryPoints: ['src/server.ts'], platform: 'node', packages: 'external' })
await build({ ...shared, entryPoints: ['src/browser.ts'], minify: true })
