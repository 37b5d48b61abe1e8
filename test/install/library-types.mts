/** Compiled against the packed declarations, and never run. */
import { merge, read, split, statesAt, transform, write, type Cdm, type Oem, type Value } from 'ccsds-nav';
import { forEachRecord, openFile, writeFile } from 'ccsds-nav/node';

const [oem] = read('', { type: 'OEM' });
const { metadata, data } = oem.segments[0];
oem satisfies Oem;
metadata.REF_FRAME satisfies string;
metadata.value('REF_FRAME') satisfies Value;
data.covarianceMatrix[0].value('CX_X').number satisfies number;
for (const segment of oem.each('segments')) segment.metadata.OBJECT_ID satisfies string;
// @ts-expect-error It may be left out.
metadata.INTERPOLATION satisfies string;
// @ts-expect-error It may be left out.
metadata.value('INTERPOLATION') satisfies Value;
// @ts-expect-error There is no such keyword.
void metadata.REF_FRAM;
// @ts-expect-error A message never changes.
metadata.REF_FRAME = 'ITRF';
// @ts-expect-error Only the data has records.
void metadata.records;
// @ts-expect-error The header is no list.
oem.each('header');
// @ts-expect-error There is no such format.
write(oem, 'yaml');

for (const message of read('')) {
  message.header.ORIGINATOR satisfies string;
  message.header.value('ORIGINATOR') satisfies Value | undefined;
  if (message.type === 'CDM') (message satisfies Cdm).relativeMetadataData.TCA satisfies string;
  if (message.type === 'OMM') message.segments[0].data.userDefinedParameters?.value('USER_DEFINED_GAIN');
  if (message.type === 'OCM')
    for (const record of message.segments[0].data.traj[0].records) record.number('X');
}

transform(oem, { as: 'ocm', step: 60 })[0].segments[0].data.traj satisfies readonly unknown[];
statesAt(oem, [''])[0].position[0] satisfies number;
statesAt(read('', { type: 'AEM' })[0], [''])[0].quaternion[3] satisfies number;
merge(split(oem)) satisfies Oem;
// @ts-expect-error There is no such option.
transform(oem, { fram: 'GCRF' });

const file = await openFile(process.stdin, { type: 'TDM' });
for (const tdm of file.messages) tdm.segments[0].metadata.PARTICIPANT_1 satisfies string | undefined;
await forEachRecord('a.ocm', (_, { data }) => data.traj[0].TRAJ_TYPE, { type: 'OCM' });
await writeFile(process.stdout, file.messages, 'xml');
