// Reads every state of an OEM as numbers, through the library.
const load = process.getBuiltinModule('node:module').createRequire(__filename);
load('ccsds-nav/node')
  .openFile(process.argv[2])
  .then((file) => {
    let sum = 0;
    for (const oem of file.messages)
      for (const { data } of oem.each('segments'))
        for (const record of data.records)
          for (let column = 1; column <= 6; column++) sum += record.number(column);
    file.close();
    process.stdout.write(`${sum}\n`);
  });
