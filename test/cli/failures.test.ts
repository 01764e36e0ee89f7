import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { withCensus } from '../../src/plan/index.js';
import type { Finding, Plan } from '../../src/plan/types.js';
import { FileFault } from '../../src/project/errors.js';
import type { App } from '../../src/project/types.js';
import { migrate } from '../../transforms/index.js';
import { workspace } from './workspace.js';

vi.mock('../../src/plan/index.js', () => ({ isWorthTracing: () => false, withCensus: vi.fn() }));

const TWO_APPS = {
  'bad/package.json': '{}',
  'bad/app.js': 'before();\n',
  'good/package.json': '{}',
  'good/app.js': 'before();\n',
};

function rename(app: App, text = 'after', overrides: Partial<Finding> = {}): Plan {
  const files = app.search('before');
  return {
    edits: files.map((file) => ({ file, start: 0, end: 'before'.length, text })),
    findings: files.map((file) => ({
      subject: 'call',
      status: 'fixed',
      reason: 'id-token-replaced',
      message: 'Renamed.',
      file: file.name,
      line: 1,
      column: 1,
      trace: [],
      ...overrides,
    })),
  };
}

it.each<[string, string, (app: App) => Plan]>([
  [
    'the planner throws',
    'internal-error',
    () => {
      throw new TypeError('boom');
    },
  ],
  ['an edit does not parse', 'edit-refused', (app) => rename(app, '}{')],
  [
    'a file changed since it was read',
    'edit-refused',
    (app) => {
      const plan = rename(app);
      writeFileSync(plan.edits[0]!.file.path, 'before(); // saved meanwhile\n');
      return plan;
    },
  ],
])('when %s, the app is reported and the others are migrated', async (_name, reason, planBadly) => {
  vi.mocked(withCensus).mockImplementation((app) =>
    basename(app.root) === 'bad' ? planBadly(app) : rename(app),
  );
  const folder = workspace(TWO_APPS);
  expect(await migrate({ cwd: folder.cwd })).toMatchObject({
    ready: false,
    changedFiles: ['good/app.js'],
    findings: [
      { status: 'manual', reason, file: expect.stringMatching(/^bad/) },
      { status: 'fixed', file: 'good/app.js' },
    ],
  });
  expect(folder.read('bad/app.js')).toMatch(/^before/);
  expect(folder.read('good/app.js')).toBe('after();\n');
});

it('names the file that an internal error arose in', async () => {
  vi.mocked(withCensus).mockImplementation(() => {
    throw new FileFault('src/odd.js', new TypeError('boom'));
  });
  const { cwd } = workspace({ 'src/odd.js': 'before();\n' });
  expect((await migrate({ cwd })).findings).toMatchObject([
    { reason: 'internal-error', file: 'src/odd.js', message: expect.stringContaining('boom') },
  ]);
});

describe('apps that share a library', () => {
  const SHARED = {
    'one/package.json': '{}',
    'one/app.js': "import '../library/index.js';\n",
    'two/package.json': '{}',
    'two/app.js': "import '../library/index.js';\n",
    'library/package.json': '{}',
    'library/index.js': 'before();\n',
  };

  it('change and report it once when they agree', async () => {
    vi.mocked(withCensus).mockImplementation((app) => rename(app));
    const folder = workspace(SHARED);
    expect(await migrate({ cwd: folder.cwd })).toMatchObject({
      changedFiles: ['library/index.js'],
      findings: [{ status: 'fixed' }],
    });
    expect(folder.read('library/index.js')).toBe('after();\n');
  });

  it('leave it alone when one of them cannot be migrated', async () => {
    vi.mocked(withCensus).mockImplementation((app) =>
      basename(app.root) === 'one'
        ? rename(app)
        : { ...rename(app, '', { status: 'manual' }), edits: [] },
    );
    const folder = workspace(SHARED);
    expect(await migrate({ cwd: folder.cwd })).toMatchObject({ changedFiles: [], ready: false });
    expect(folder.read('library/index.js')).toBe('before();\n');
  });

  it('are drafted again as one when they disagree', async () => {
    vi.mocked(withCensus).mockImplementation((app) =>
      rename(app, app.root === folder.cwd ? 'together' : basename(app.root)),
    );
    const folder = workspace(SHARED);
    expect(await migrate({ cwd: folder.cwd })).toMatchObject({
      changedFiles: ['library/index.js'],
    });
    expect(folder.read('library/index.js')).toBe('together();\n');
  });
});

it.each<[Partial<Finding>, boolean]>([
  [{ subject: 'call', status: 'manual' }, false],
  [{ subject: 'login', status: 'manual' }, false],
  [{ subject: 'other', status: 'manual', reason: 'file-unread' }, false],
  [{ subject: 'other', status: 'manual' }, true],
  [{ subject: 'call', status: 'review' }, true],
])('with a finding like %j, ready is %s', async (finding, ready) => {
  vi.mocked(withCensus).mockImplementation((app) => rename(app, 'after', finding));
  const { cwd } = workspace({ 'app.js': 'before();\n' });
  expect(await migrate({ cwd, dryRun: true })).toMatchObject({ ready });
});

it('masks a secret in the excerpt, the message and the diff', async () => {
  const call = "before({ client_secret: 'hunter2' });";
  vi.mocked(withCensus).mockImplementation((app) => rename(app, 'after', { message: call }));
  const report = await migrate({ cwd: workspace({ 'app.js': call }).cwd, dryRun: true });
  expect(report.findings[0]?.excerpt).toBe("before({ client_secret: '*******' });");
  expect(JSON.stringify(report)).not.toContain('hunter2');
});
