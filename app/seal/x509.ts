/** The library needs the polyfill before it loads, and a bundler keeps that order only for dynamic imports. */
export async function loadX509(): Promise<typeof import('@peculiar/x509')> {
  await import('reflect-metadata');
  return import('@peculiar/x509');
}
