import js from '@eslint/js';

const DSL = 'alias choice field grammar optional prec repeat repeat1 reserved RustRegex seq token'.split(' ');

export default [
  js.configs.recommended,
  { languageOptions: { globals: Object.fromEntries(DSL.map((name) => [name, 'readonly'])) } },
];
