// npm run bench [-- FOLDER] [--runs N]. See docs/speed.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { MAX_SECONDS, medianSeconds, peakMegabytes, run } from './measure.js';
import {
  countLines,
  defaultSources,
  directCalls,
  readSources,
  sharedHelper,
  unknownStore,
  writeGraft,
  writeHost,
} from './trees.js';

const require = createRequire(import.meta.url);

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '5' } },
  allowPositionals: true,
});
const runs = Number(values.runs);

const codemod = {
  command: process.execPath,
  args: [join(import.meta.dirname, '../bin/auth0-token-codemod.js'), '--dry-run', '--format=json'],
};

const astGrep = {
  command: astGrepBinary(),
  args: ['run', '--pattern', 'new auth0.WebAuth($A)', '.'],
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

/** The edit that a graft gets with no code around it. Inside a host, it must get the same. */
function editAlone(graft) {
  return inScratchFolder((app) => {
    writeHost(app, [], 0);
    writeGraft(app, graft);
    const { ready, diff } = JSON.parse(run(app, codemod).stdout);
    if (!ready || !diff) throw new Error('The graft is not migrated on its own.');
    return diff;
  });
}

function measure(tree, title, graft) {
  const expected = graft ? editAlone(graft) : '';
  const folder = writeGraft(tree, graft ?? {});
  const isRight = (output) => {
    const { ready, diff = '' } = JSON.parse(output);
    // A host that spells `access_token` all over gets the next name for the new storage key.
    return ready && diff.replaceAll("'management_token'", "'access_token'") === expected;
  };
  const findsLogin = (output) => !graft || output.includes('WebAuth');
  const tools = [
    { ...codemod, isRight },
    { ...astGrep, isRight: findsLogin },
  ];
  try {
    printFigures(title, peakMegabytes(tree, codemod), medianSeconds(tree, tools, runs));
  } catch (error) {
    if (error.code !== 'ETIMEDOUT') throw error;
    printRow(title, `> ${MAX_SECONDS} s`);
  }
  rmSync(folder, { recursive: true, force: true });
}

function printFigures(title, memory, [ours, theirs]) {
  const ratio = (ours / theirs).toFixed(2);
  printRow(
    title,
    `${ours.toFixed(2)} s`,
    `${memory.toFixed(0)} MB`,
    `${theirs.toFixed(2)} s`,
    ratio,
  );
}

function printRow(title, ...cells) {
  console.log(title.padEnd(36), ...cells.map((cell) => cell.padStart(9)));
}

function inHost(sources, copies, grafts) {
  const lines = (countLines(sources) * copies).toLocaleString('en');
  const title = copies ? `${lines} lines in ${sources.length * copies} files` : 'No other code';
  console.log();
  printRow(title, 'codemod', 'memory', 'ast-grep', 'ratio');
  inScratchFolder((tree) => {
    writeHost(tree, sources, copies);
    for (const [name, graft] of Object.entries(grafts)) measure(tree, `  ${name}`, graft);
  });
}

const [folder] = positionals;
const sources = folder
  ? readSources(resolve(process.env.INIT_CWD ?? '.', folder))
  : inScratchFolder(defaultSources);
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const copies of [1, 10]) {
  inHost(sources, copies, {
    'no affected call': undefined,
    'one affected call': directCalls(1),
    'one among 500 callers of a helper': sharedHelper(500),
    'one through an unknown library': unknownStore(),
  });
}
inHost(sources, 0, {
  '1 affected file': directCalls(1),
  '100 affected files': directCalls(100),
  '1,000 affected files': directCalls(1000),
});
