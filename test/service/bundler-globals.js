// Workbox expects a bundler to replace this.
self.process = { env: { NODE_ENV: 'production' } };
