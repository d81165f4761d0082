import js from '@eslint/js'
import next from '@next/eslint-plugin-next'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import reactHooks from 'eslint-plugin-react-hooks'
import { defineConfig, globalIgnores } from 'eslint/config'
import typescript from 'typescript-eslint'

const SOURCE = ['{app,bin,components,db,lib}/**/*.{ts,tsx,mjs}']
const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**', 'test/**']
const EXTENSIONS = ['.ts', '.tsx', '.mjs']

/** Imports run one way. Each row may import only from the folders beside it, and from its own. */
const LAYERS = [
  { target: 'lib/core', may: [] },
  { target: 'lib/formats', may: ['lib/core'] },
  { target: 'db', may: ['lib/core'] },
  { target: 'lib', may: ['db'] },
  { target: 'components', may: ['lib', 'db', 'app'] },
  { target: 'app', may: ['components', 'lib', 'db'] },
  { target: 'bin', may: ['lib', 'package.json'] },
]

const WEB = {
  regex: '^(next|next-auth|react|react-dom)(/|$)',
  message: 'Only app/ and components/ know of the web.',
}
const SQL = {
  regex: '^(drizzle-orm|postgres|pg-boss|@/db/(schema|client|sets))(/|$)',
  allowTypeImports: true,
  message: 'Queries belong in a use case.',
}
const INPUT_OUTPUT = {
  regex: '^(node:)?(fs|net|https?|child_process|process|os)(/|$)',
  message: 'Pure code takes and gives plain values.',
}

function forbidImports(...patterns) {
  return { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] }
}

export default defineConfig(
  globalIgnores(['.next', '.data', 'data', 'dist', 'test-results', 'playwright-report', 'next-env.d.ts']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      // The type checker knows better, and covers the plain JavaScript too.
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: SOURCE,
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': EXTENSIONS,
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [
        createNodeResolver({
          extensions: [...EXTENSIONS, '.js', '.json'],
          alias: { '@': [import.meta.dirname] },
        }),
      ],
    },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': ['error', { checksVoidReturn: false }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        {
          basePath: import.meta.dirname,
          zones: LAYERS.map(({ target, may }) => ({
            target,
            from: '.',
            except: [target, ...may, 'node_modules'],
            message: `${target} may import only from ${[target, ...may].join(', ')}.`,
          })),
        },
      ],
    },
  },
  {
    files: ['{app,bin,components,db,lib}/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['{db,lib}/**'],
    ignores: [...TESTS, 'lib/core/{dates,ids}.ts'],
    rules: {
      ...forbidImports(WEB),
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "NewExpression[callee.name='Date'][arguments.length=0], MemberExpression[object.name='Date'][property.name='now']",
          message: 'Time comes from context.clock.',
        },
      ],
    },
  },
  {
    files: ['lib/{core,formats}/**'],
    ignores: TESTS,
    rules: {
      ...forbidImports(WEB, SQL, INPUT_OUTPUT),
      'no-restricted-globals': ['error', 'process', 'fetch', 'console'],
    },
  },
  {
    files: ['{app,components}/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [next.configs['core-web-vitals']],
    plugins: { 'react-hooks': reactHooks },
    // The plugin's other rules run the React Compiler, which is slow and which the portal does not use.
    rules: {
      ...forbidImports(SQL),
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
)
