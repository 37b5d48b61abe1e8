// The baseline: split the lines, and call Number on each field.
const text = process.getBuiltinModule('node:fs').readFileSync(process.argv[2], 'utf8');
let sum = 0;
for (const line of text.split('\n')) for (const field of line.split(' ')) sum += Number(field) || 0;
process.stdout.write(`${sum}\n`);
