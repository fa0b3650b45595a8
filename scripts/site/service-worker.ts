import { join } from 'node:path';
import { generateSW } from 'workbox-build';

/** In public/. */
const OWN_PARTS = ['take-over.js', 'final-slash.js'];

/** Writes sw.js, which keeps one whole release for use offline. It must be the build's last step. */
export async function writeServiceWorker(folder: string): Promise<void> {
  const { warnings } = await generateSW({
    globDirectory: folder,
    globPatterns: ['**/*'],
    globIgnores: ['sw.js', ...OWN_PARTS, 'preview.png', 'sitemap*'],
    swDest: join(folder, 'sw.js'),
    dontCacheBustURLsMatching: /^_astro\//,
    ignoreURLParametersMatching: [/./],
    importScripts: OWN_PARTS,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    sourcemap: false,
    mode: 'production',
  });
  // A warning means a file was left out, and part of the course would fail offline.
  if (warnings.length > 0) throw new Error(warnings.join('\n'));
}
