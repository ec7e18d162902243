// Writes down what each known module exports, by asking the installed modules. Run it after adding one to the tables.
import fs from 'node:fs';
import * as prettier from 'prettier';
import { importSource } from './import-source.js';

const { record, RECORD_FILE } = await importSource('test/perl/record.ts');
const options = { ...(await prettier.resolveConfig(RECORD_FILE)), filepath: RECORD_FILE };
fs.writeFileSync(RECORD_FILE, await prettier.format(record(), options));
