import { defineConfig } from 'vitest/config';
import project from '../../vitest.config.js';

// Run by .ci/rehearsal, from the project's root.
export default defineConfig({
  test: { ...project.test, projects: undefined, include: ['test/rehearsal/*.rehearsal.ts'] },
});
