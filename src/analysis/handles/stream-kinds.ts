/** A glob has room for a file and a folder, but perl dies rather than have both open. */
import type { FileModel } from '../file/file-model.js';
import { builtinOf } from '../file/shapes.js';
import { runsCode, type Streams } from './streams.js';
import type { HandleUser, StreamKind } from './types.js';
import type { HandleUse } from './uses.js';

export const kindOf = ({ operation }: HandleUse): StreamKind =>
  /^(open|close)dir$/.test(builtinOf(operation) ?? '') ? 'folder' : 'file';

/** What one routine opens by the name, and whether an `open` of the other kind may come before it is closed. */
export function kindsOpenedBy(model: FileModel, uses: readonly HandleUse[], streams: Streams): HandleUser['kinds'] {
  const kinds: HandleUser['kinds'] = {};
  const openings = uses.filter(({ role }) => role === 'open');
  const leaving = streams.exits.filter(({ kind, node }) => {
    const call = model.callAt.get(node);
    return kind !== 'exit' && (kind !== 'call' || (call !== undefined && runsCode(call)));
  });
  for (const opening of openings) {
    const kind = kindOf(opening);
    const isOpenIn = (state: bigint): boolean => streams.openIn(state).includes(opening);
    // `close` leaves a folder open, and `closedir` a file.
    const meetsOtherKind = (use: HandleUse): boolean =>
      /^(open|close)$/.test(use.role) && kindOf(use) !== kind && isOpenIn(streams.stateAt(use));
    const lingers = leaving.some(({ state }) => isOpenIn(state)) || uses.some(meetsOtherKind);
    if (!kinds[kind]?.lingers) kinds[kind] = { start: opening.start, lingers };
  }
  return kinds;
}
