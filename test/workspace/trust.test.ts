import { describe, expect, it } from 'vitest';
import { addTrust } from '../../src/workspace/add-trust.js';
import { rebaseTrust } from '../../src/workspace/trust-entries.js';

it.each([
  ['lib/Log.pm', '../lib/Log.pm'],
  ['lib/Log.pm:render', '../lib/Log.pm:render'],
  ['bin/run:Job::start', 'run:Job::start'],
  ['./bin/run.pl', 'run.pl'],
  ['Log::render', 'Log::render'],
  ['My::Log::*', 'My::Log::*'],
  ['->render', '->render'],
  ['render', 'render'],
])('the entry %s is %s from bin/', (entry, expected) => {
  expect(rebaseTrust(entry, '/no/such/project', '/no/such/project/bin')).toBe(expected);
});

describe('adding an entry to a configuration', () => {
  it.each([
    ['', 'trust = [\n  "A::b",\n]\n'],
    ['# trust = []\r\nunsafe = true', '# trust = []\r\nunsafe = true\r\ntrust = [\r\n  "A::b",\r\n]\r\n'],
    ['trust = [] # none\n', 'trust = ["A::b"] # none\n'],
    ['\ufefftrust=["x"]', '\ufefftrust=["A::b", "x"]'],
    ["trust = 'x' # why\n", 'trust = [\'x\', "A::b"] # why\n'],
    ['trust = [ # read\n\t"x" # é\n]\n', 'trust = [ # read\n\t"A::b",\n\t"x" # é\n]\n'],
    ['trust = """x"""', undefined],
  ])('%j', (before, after) => {
    expect(addTrust(Buffer.from(before), ['A::b'])?.toString()).toBe(after);
  });

  it('keeps UTF-16, and quotes the entry', () => {
    const bytes = addTrust(Buffer.from('\ufefftrust = []', 'utf16le'), ['é "1".pl']);
    expect(bytes?.toString('utf16le')).toBe('\ufefftrust = ["é \\"1\\".pl"]');
  });
});
