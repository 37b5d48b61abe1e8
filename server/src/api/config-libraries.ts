/** A bundle of its own, so that a run that finds no configuration does not parse it. */
export { libraries } from '../config/libraries';
