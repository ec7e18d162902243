import { createHash } from 'node:crypto';
import fs from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Cache } from '../../src/workspace/cache.js';
import { decode, encode } from '../../src/workspace/encoding.js';
import { findScope } from '../../src/workspace/scope.js';
import { Transaction } from '../../src/workspace/transaction.js';
import { loop, Sandbox } from '../cli/harness.js';

afterEach(() => void vi.unstubAllEnvs());

it('gives back any bytes exactly as they were', () => {
  const mark = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]);
  const body = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0, 0xd8, 0xdc)));
  fc.assert(
    fc.property(mark, body, (...parts) => {
      const bytes = Buffer.from(parts.flat());
      const { text, encoding } = decode(bytes);
      expect(encode(text, encoding)).toEqual(bytes);
    }),
    { seed: 3, numRuns: 500 },
  );
});

describe('the cache', () => {
  it('keeps builds apart', () => {
    const { dir } = new Sandbox();
    new Cache(dir, 'one').set('abc', 'é');
    expect(new Cache(dir, 'one').get('abc')).toBe('é');
    expect(new Cache(dir, 'two').get('abc')).toBeUndefined();
  });

  it('drops its oldest entries when it is full', () => {
    const box = new Sandbox();
    const cache = new Cache(box.dir, 'one', 16 * 25_000);
    const keys = ['a0', 'a1', 'a2', 'a3'];
    keys.forEach((key, age) => {
      cache.set(key, 'x'.repeat(10_000));
      fs.utimesSync(box.path(`a/${key}-one`), 100 - age, 100 - age);
    });
    cache.prune();
    expect(keys.filter((key) => cache.get(key))).toEqual(['a0', 'a1']);
  });
});

describe('the journal', () => {
  /** Written out by hand, as docs/cli.md describes it. Later versions of perlfix must still undo this. */
  function withStoredRun({ state = 'done', version = 1, copy = 'old' } = {}) {
    const box = new Sandbox({ 'a.pl': 'new', 'b.pl': loop('file') });
    const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');
    const file = {
      path: box.path('a.pl'),
      temporary: box.path('.tmp'),
      inPlace: false,
      before: sha256('old'),
      after: sha256('new'),
    };
    const manifest = {
      version,
      time: '2025-01-02T03:04:05.000Z',
      root: box.dir,
      cwd: box.dir,
      bytes: 3,
      files: [file],
    };
    const folder = `../state/perlfix/runs/001735787045000-1.${state}`;
    box.write({ [`${folder}/run.json`]: JSON.stringify(manifest), [`${folder}/0.before`]: copy });
    return box;
  }

  it('opens version 1', async () => {
    const box = withStoredRun();
    expect((await box.run(['--undo'])).status).toBe(0);
    expect(box.read('a.pl')).toBe('old');
  });

  it.each([
    [{ version: 2 }, 'newer perlfix'],
    [{ copy: 'rot' }, 'is damaged'],
  ])('refuses %j', async (stored, message) => {
    const box = withStoredRun(stored);
    expect(await box.run(['--undo'])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    expect(box.read('a.pl')).toBe('new');
  });

  it('does not block writes for ever when an interrupted run can no longer be undone', async () => {
    const box = withStoredRun({ state: 'pending' });
    box.write({ 'a.pl': 'edited' });
    expect(await box.run(['-w'])).toMatchObject({ status: 0, stderr: expect.stringContaining('a.pl was edited') });
    expect((await box.run(['-n'])).stderr).not.toContain('interrupted');
  });

  it('keeps the last 200 runs', () => {
    const box = new Sandbox({ 'a.pl': '0' });
    vi.stubEnv('XDG_STATE_HOME', box.env.XDG_STATE_HOME);
    const scope = findScope(box.dir, []);
    for (let run = 0; run < 203; run++) {
      const change = { real: box.path('a.pl'), before: Buffer.from(`${run}`), after: Buffer.from(`${run + 1}`) };
      Transaction.begin(scope, [change]).commit();
    }
    const runs = fs.readdirSync(`${box.home}/state/perlfix/runs`).sort();
    expect(runs).toHaveLength(200);
    expect(box.read(`../state/perlfix/runs/${runs[0]}/0.before`)).toBe('3');
  });
});
