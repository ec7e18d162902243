import { childrenOf, forEachNode } from '../../src/syntax/children.js';

/** Lists what is wrong with a tree, judged against the raw text alone. */
export function faultsOf(text, { root, comments, opaque }) {
  const faults = [];
  const explained = new Uint8Array(text.length);
  const explain = (span) => explained.fill(1, span.start, span.end);
  const place = (node) => `${node.kind} at ${node.start}`;
  let opaqueCount = 0;
  comments.forEach(explain);
  forEachNode(root, (node) => {
    if (!(node.start <= node.end && node.end <= text.length)) faults.push(`${place(node)} has a bad span`);
    if (node.kind === 'opaque') opaqueCount++;
    if (['variable', 'opaque', 'words', 'format'].includes(node.kind)) explain(node);
    // A delimiter may itself be a sigil.
    if (node.kind === 'string' || node.kind === 'pattern') explain({ start: node.body.start, end: node.body.end + 1 });
    if (node.kind === 'pattern') explain({ start: node.end - node.flags.length, end: node.end });
    if (node.prototype) explain(node.prototype);
    // The body of a heredoc lies beyond its statement, and an opaque statement stretches to take it in.
    const isHeredoc = node.kind === 'string' && node.body.start >= node.end;
    let from = isHeredoc ? node.body.start : node.start;
    for (const child of childrenOf(node)) {
      if (child.parent !== node) faults.push(`${place(child)} has the wrong parent`);
      if (child.start < from) faults.push(`${place(child)} is out of order`);
      if (child.kind === 'opaque') continue;
      if (child.end > (isHeredoc ? node.body.end : node.end)) faults.push(`${place(child)} outruns its parent`);
      from = child.end;
    }
  });
  if (opaqueCount !== opaque.length) faults.push('the list of opaque nodes is wrong');
  const code = text.slice(0, root.end);
  for (const pod of code.matchAll(/(?<=^|\n)=[a-z][^]*?(?:\n=cut.*|$)/gi)) {
    explain({ start: pod.index, end: pod.index + pod[0].length });
  }
  for (const { index } of code.matchAll(/[$@][A-Za-z_]/g)) {
    if (!explained[index + 1]) faults.push(`no node explains the variable at ${index}`);
  }
  return faults;
}
