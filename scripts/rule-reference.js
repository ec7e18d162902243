// Writes docs/rules.md from the rules' own metadata. A test fails while that page is out of date.
import fs from 'node:fs';
import { importSource } from './import-source.js';

const { ruleReference, REFERENCE_PAGE } = await importSource('test/docs/rule-reference.ts');
fs.writeFileSync(REFERENCE_PAGE, await ruleReference());
