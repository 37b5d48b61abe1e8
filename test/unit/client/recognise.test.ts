import { expect, test } from 'vitest';
import { messageLanguage } from '../../../client/src/recognise';
import { MESSAGE_TYPES } from '../../../server/src/standards/catalog';

test.each([
  ['CCSDS_OEM_VERS = 2.0\n', 'ccsds-kvn'],
  ['Dear operator,\r\n\r\n  CCSDS_CDM_VERS=1.0\r\n', 'ccsds-kvn'],
  ['<?xml version="1.0"?>\n<!-- <note> -->\n<opm id="CCSDS_OPM_VERS">', 'xml'],
  ['<ndm:ndm\n xmlns:ndm="urn:ccsds:schema:ndmxml">', 'xml'],
  ['<opm><header><CREATION_DATE>', 'xml'],
  ['', undefined],
  ['Remember to set CCSDS_OPM_VERS = 3.0.', undefined],
  ['<project><opm id="CCSDS_OPM_VERS"/></project>', undefined],
  ['<cdm><entity name="Customer"/></cdm>', undefined],
  ['<notes>\nCCSDS_OPM_VERS = 3.0\n</notes>', undefined],
])('%j is %s', (head, language) => {
  expect(messageLanguage(head)).toBe(language);
});

test.each(MESSAGE_TYPES)('the root of the %s is known', (type) => {
  expect(messageLanguage(`<${type.toLowerCase()} id="CCSDS_${type}_VERS">`)).toBe('xml');
});
