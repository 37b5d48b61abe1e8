/** `check` runs on every save and commit, so it has a bundle without the other commands. */
import { check } from './check';
import { dispatch } from './dispatch';

dispatch({ check });
