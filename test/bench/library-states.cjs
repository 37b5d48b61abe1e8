// Reads every state of an OEM as numbers, through the library: in one pass, or with `messages` from its messages.
const [path, way] = process.argv.slice(2);
const library = process.getBuiltinModule('node:module').createRequire(__filename)('ccsds-nav/node');
let sum = 0;

function add(record) {
  let own = 0;
  for (let column = 1; column <= 6; column++) own += record.number(column);
  sum += own;
}

async function fromMessages() {
  const file = await library.openFile(path);
  for (const oem of file.messages)
    for (const { data } of oem.each('segments')) for (const record of data.records) add(record);
  file.close();
}

(way === 'messages' ? fromMessages() : library.forEachRecord(path, add)).then(() =>
  process.stdout.write(`${sum}\n`),
);
