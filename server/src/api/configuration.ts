/** `ccsds-nav.json`, and the rules that follow from it. */
export { Configuration, CONFIGURATION_NAME, type Content } from '../config/configuration';
export { Finder, type Found } from '../config/finder';
export { libraries, type Libraries } from '../config/libraries';
export { SEVERITIES } from '../config/parse';
