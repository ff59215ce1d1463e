import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', '.scratch'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      // `{}`, the object with no keys, is an ordinary result here.
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { varsIgnorePattern: '^_', argsIgnorePattern: '^_' },
      ],
    },
  },
  {
    files: ['src/**', 'types/**'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['test/**', 'test-d/**', 'bench/**'],
    // Tests feed the library `any`.
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
);
