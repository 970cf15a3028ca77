// Run from the project's root. A page joins its scripts into one scope, so each names what it takes and gives in its global and exported comments.
import js from '@eslint/js';

// These predate the lint, and declare nothing. Take one off the list when you rewrite it.
const unlinted = ['attention', 'colors', 'dom', 'main', 'map', 'map-shapes', 'model', 'plan-tables', 'spectrum', 'spectrum-grid', 'spectrum-keys', 'spectrum-paint', 'table', 'tip'];

export default [
  { ignores: unlinted.map(name => `**/Assets/${name}.js`) },
  js.configs.recommended,
  {
    languageOptions: { sourceType: 'script' },
    rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error', 'no-shadow': 'error' },
  },
];
