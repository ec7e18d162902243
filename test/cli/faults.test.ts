import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { fixedLoop, loop, Sandbox } from './harness.js';

const BEFORE = { 'a.pl': loop('file'), 'lib/B.pm': loop('name'), 'c.pl': loop('line') };
const AFTER = { 'a.pl': fixedLoop('file'), 'lib/B.pm': fixedLoop('name'), 'c.pl': fixedLoop('line') };
const INJECTOR = fileURLToPath(new URL('inject-fault.cjs', import.meta.url));

function withFault(box: Sandbox, args: string[], fault: string) {
  const env = { NODE_OPTIONS: `--require ${JSON.stringify(INJECTOR)}`, FAULT: fault };
  return box.run([...args, '--no-cache'], { env });
}

/** 1, 2, ... up to the number of calls with which the run changes the disk. */
async function stepsOf(box: Sandbox, args: string[]) {
  const count = Number(/\[(\d+) steps\]/.exec((await withFault(box, args, 'error:0')).stderr)?.[1]);
  expect(count).toBeGreaterThan(10);
  return Array.from({ length: count }, (_, index) => index + 1);
}

function changedCount(box: Sandbox) {
  const names = Object.keys(BEFORE) as (keyof typeof BEFORE)[];
  for (const name of names) expect([BEFORE[name], AFTER[name]], `${name} is whole`).toContain(box.read(name));
  return names.filter((name) => box.read(name) === AFTER[name]).length;
}

describe('a write that is stopped at each step', () => {
  it('is all or nothing when one call fails', async () => {
    let failures = 0;
    for (const step of await stepsOf(new Sandbox(BEFORE), ['--write'])) {
      const box = new Sandbox(BEFORE);
      const { status, stderr } = await withFault(box, ['--write'], `error:${step}`);
      expect(box.tree(), `step ${step}`).toEqual(status === 0 ? AFTER : BEFORE);
      if (status === 0) continue;
      failures++;
      expect(status).toBe(2);
      expect(stderr).toMatch(/^error: cannot .*no space left on device\. No file was changed\.$/m);
    }
    expect(failures).toBeGreaterThan(20);
  });

  it.each(['kill', 'full'])('leaves whole files that --undo restores: %s', async (kind) => {
    let halfDone = 0;
    for (const step of await stepsOf(new Sandbox(BEFORE), ['--write'])) {
      const box = new Sandbox(BEFORE);
      const { signal } = await withFault(box, ['--write'], `${kind}:${step}`);
      expect(signal).toBe(kind === 'kill' ? 'SIGKILL' : null);
      if (changedCount(box) % 3 !== 0) {
        halfDone++;
        expect((await box.run(['--check'])).stderr).toMatch(/interrupted.*--undo/);
        expect(await box.run(['--write'])).toMatchObject({ status: 2, stderr: expect.stringContaining('--undo') });
      }
      expect((await box.run(['--undo'])).status).toBe(0);
      expect(box.tree(), `step ${step}`).toEqual(BEFORE);
    }
    expect(halfDone).toBe(2);
  });

  it('recovers a hard-linked file that was cut short while written in place', async () => {
    const linked = () => {
      const box = new Sandbox({ 'a.pl': loop('file') });
      fs.linkSync(box.path('a.pl'), box.path('twin.pl'));
      return box;
    };
    let torn = 0;
    for (const step of await stepsOf(linked(), ['--write'])) {
      const box = linked();
      await withFault(box, ['--write'], `kill:${step}`);
      if (![loop('file'), fixedLoop('file')].includes(box.read('a.pl'))) torn++;
      await box.run(['--undo']);
      expect(box.tree(), `step ${step}`).toEqual({ 'a.pl': loop('file'), 'twin.pl': loop('file') });
    }
    expect(torn).toBe(1);
  });
});

it('finishes an --undo that was itself killed', async () => {
  const written = async () => {
    const box = new Sandbox(BEFORE);
    await box.run(['--write']);
    return box;
  };
  for (const step of (await stepsOf(await written(), ['--undo'])).filter((step) => step % 2 === 0)) {
    const box = await written();
    await withFault(box, ['--undo'], `kill:${step}`);
    changedCount(box);
    await box.run(['--undo']);
    expect(box.tree(), `step ${step}`).toEqual(BEFORE);
  }
});
