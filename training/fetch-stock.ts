// Puts the stock model and its vocabulary into the recipe's work folder.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { STOCK_VOCABULARY, stockModelFolder } from '../bench/support/stock-model.js';

const [work] = process.argv.slice(2);
if (!work) throw new Error('usage: fetch-stock.ts WORK');
cpSync(await stockModelFolder(), join(work, 'stock'), { recursive: true });
writeFileSync(join(work, 'stock', 'vocabulary.json'), JSON.stringify(STOCK_VOCABULARY));
