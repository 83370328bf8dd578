import './bundler-globals.js';
import './site/service.js';
