// Without this file, vitest would take the page's vite.config.js for its own.
export { default } from '../../vitest.config.js';
