// npm run bench [-- FOLDER]. See docs/speed.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { medianSeconds, peakMegabytes } from './measure.js';
import {
  countLines,
  defaultSources,
  EXTENSIONS,
  readSources,
  writeAffectedApp,
  writeTree,
} from './trees.js';

const require = createRequire(import.meta.url);
const RUNS = 7;

const codemod = {
  command: process.execPath,
  args: [join(import.meta.dirname, '../bin/auth0-token-codemod.js'), '--check'],
  proof: /\d+ files would change/,
  runs: RUNS,
};

const astGrep = {
  command: astGrepBinary(),
  args: ['run', '--pattern', 'new auth0.WebAuth($A)', '.'],
  proof: /WebAuth/,
  runs: RUNS,
};

const jscodeshift = {
  command: process.execPath,
  args: [
    require.resolve('jscodeshift/bin/jscodeshift.js'),
    '--dry',
    `--extensions=${EXTENSIONS}`,
    `--transform=${join(import.meta.dirname, 'parse-only.cjs')}`,
    '.',
  ],
  proof: /[1-9]\d* unmodified/,
  runs: 1,
};

/** The native program itself: a launcher in front of it would add Node's start-up to its time. */
function astGrepBinary() {
  const suffix = { linux: '-gnu', win32: '-msvc' }[process.platform] ?? '';
  const manifest = `@ast-grep/cli-${process.platform}-${process.arch}${suffix}/package.json`;
  return join(dirname(require.resolve(manifest)), 'ast-grep');
}

function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'codemod-bench-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function compare(sources, copies) {
  inScratchFolder((tree) => {
    writeTree(tree, sources, copies);
    const memory = peakMegabytes(tree, codemod);
    const [ours, grep, shift] = medianSeconds(tree, [codemod, astGrep, jscodeshift]);
    const lines = (countLines(sources) * copies).toLocaleString('en');
    console.log(`
${lines} lines in ${sources.length * copies} files, and one affected app
  auth0-token-codemod  ${seconds(ours)}  ${memory.toFixed(0)} MB at its peak
  ast-grep             ${seconds(grep)}  we take ${(ours / grep).toFixed(2)} times as long
  jscodeshift          ${seconds(shift)}  we are ${(shift / ours).toFixed(1)} times as fast`);
  });
}

function scale(sizes) {
  console.log('\nAffected files in one app');
  let previous;
  for (const size of sizes) {
    inScratchFolder((app) => {
      writeAffectedApp(app, size);
      const [time] = medianSeconds(app, [{ ...codemod, runs: 3 }]);
      const growth = previous ? `, ${(time / previous).toFixed(1)} times the row above` : '';
      const memory = peakMegabytes(app, codemod).toFixed(0);
      console.log(`  ${String(size).padEnd(19)}  ${seconds(time)}  ${memory} MB${growth}`);
      previous = time;
    });
  }
}

function seconds(value) {
  return `${value.toFixed(2).padStart(6)} s`;
}

const [folder] = process.argv.slice(2);
const sources = folder
  ? readSources(resolve(process.env.INIT_CWD ?? '.', folder))
  : defaultSources();
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
compare(sources, 1);
compare(sources, 10);
scale([10, 100, 1000]);
