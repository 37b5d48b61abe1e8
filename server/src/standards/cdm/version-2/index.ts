/**
 * CDM 2.0, as its differences from 1.0. We lack its book: docs/conformance/cdm.md names the sources. No new
 * keyword is mandatory, and no new list of values is closed.
 */
import { header } from '../../shared/header';
import { userDefined } from '../../shared/user-defined';
import type { Table } from '../../table';
import { cdmTable } from '../cdm';
import { amended } from './amend';
import { covarianceAmendments } from './covariance';
import { dataAmendments } from './data';
import { metadataAmendment } from './metadata';
import { relativeDataAmendment } from './relative-data';

export function cdmVersion2Table(): Table {
  const { type, title, syntax, root } = cdmTable(false);
  const [classification] = header({ clause: 'table 3-1', classification: true }).children;
  return {
    type,
    version: '2.0',
    title,
    provisional: true,
    // The clauses are those of 1.0, the last issue that we have.
    book: { id: 'CCSDS 508.0-B-1 with provisional additions', title },
    syntax,
    root: amended(root, {
      header: { first: [classification] },
      body: { after: { segment: [userDefined()] } },
      relativeMetadataData: relativeDataAmendment(),
      metadata: metadataAmendment(),
      ...dataAmendments(),
      ...covarianceAmendments(),
    }),
  };
}
