import { beforeAll, expect, it } from 'vitest';
import { loadParser, parse } from '../../src/syntax/parse.js';
import { faultsOf } from './invariants.js';

beforeAll(loadParser);

function opaqueTexts(statement) {
  const text = `use Foo qw(note one pi); ${statement}\nafter();`;
  const tree = parse(text);
  expect(faultsOf(text, tree)).toEqual([]);
  return tree.opaque.map(({ start, end }) => text.slice(start, end));
}

it.each([
  'note / a / . "x";',
  'note / a /i;',
  "note / it's /, 1;",
  'undeclared / a /i, 1;',
  'note/a/i;',
  'CHECK_THAT /a/i;',
  'note / a\n b /x;',
  'pi /$x/ -1;',
  'pi *$_[0];',
  'pi %$h{x};',
  'pi <$x && length > 1;',
  'TRACE %h;',
  'note%h;',
  'TRACE &f;',
  'TRACE -e;',
  'map one $_, @$_;',
  'grep !one $_, @$_;',
  'set(one $x, $_[0]);',
  'for (one $x, @list) { chomp }',
])('gives up on just the statement %j', (statement) => {
  expect(opaqueTexts(statement)).toEqual([statement]);
});

it.each([
  'note /a/i, "x";',
  'pi / 2;',
  'f(WIDTH / 2, HEIGHT / 2);',
  'pi / $x / $y;',
  'pi /2; # and/or',
  'WIDTH / 2 . "/$x";',
  'MAX -1;',
  'PI*$r;',
  'SIZE % $n;',
  'note %$h;',
  'note $x, $y;',
  'print one $x, $y;',
  'is(one $x, 3, "name");',
  'map one($_), @list;',
  'sub two { } f(two $x, $y);',
  'map blessed $_, @list;',
])('understands %j', (statement) => {
  expect(opaqueTexts(statement)).toEqual([]);
});
