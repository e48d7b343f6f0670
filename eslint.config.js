import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['target', 'tree-sitter-craft'] },
  js.configs.recommended,
  { files: ['templates/**', 'tests/**'], languageOptions: { globals: globals.browser } },
  { files: ['editors/**', 'tests/**'], languageOptions: { globals: globals.node } },
];
