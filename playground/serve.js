// Serves the playground to this machine only, rebuilt at each reload. It also leaves the page in
// playground/dist, which any host of static files can serve.
import { fileURLToPath } from 'node:url'
import { context } from 'esbuild'

const site = await context({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: ['src/index.html', 'src/style.css', 'src/main.ts', 'src/worker.ts'],
  loader: { '.html': 'copy' },
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  target: 'es2022',
  logLevel: 'warning',
})
await site.rebuild()

// esbuild takes the first free port from 8000 on.
const { port } = await site.serve({ host: '127.0.0.1', servedir: 'dist' })
console.log(`The playground is at http://127.0.0.1:${port}/ until you press Ctrl+C.`)
