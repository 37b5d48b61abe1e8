/** The requests for profiles and for preparing a document for a receiver. */
import type { GivenValues, WantedValue } from '../api/wanted';
import type { EarthChoice } from './ephemeris-protocol';

export type { GivenValues, WantedValue };

export interface ProfileChoices {
  /** Those that the document is held to. */
  inForce: string[];
  /** The one among them that the user chose for it. */
  chosen?: string;
  /** `kept` are the values that the configuration has for this document. */
  receivers: { name: string; takes?: readonly string[]; kept?: GivenValues }[];
  /** The URI of the `ccsds-nav.json` that applies. */
  configuration?: string;
}

export interface Prepared {
  text: string;
  /** Undefined if the profile asks for no name. */
  stem?: string;
  extension: string;
  isXml: boolean;
  steps: string[];
  notices: string[];
}

export interface NotPrepared {
  refusal: { reasons: string[]; canForce: boolean };
  /** The values that would lift it. Empty if it has another cause too. */
  wanted: WantedValue[];
}

export interface DeliveryRequests {
  'ccsdsNav/profiles': [{ uri: string }, ProfileChoices];
  /** Holds the document to one more profile, or with null to none, for as long as the server runs. */
  'ccsdsNav/chooseProfile': [{ uri: string; profile: string | null }, null];
  'ccsdsNav/deliver': [
    { uri: string; profile: string; set: GivenValues; force?: boolean; workDoneToken?: string } & EarthChoice,
    Prepared | NotPrepared,
  ];
}
