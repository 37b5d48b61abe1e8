import { check } from './check';
import { convert } from './convert';
import { dispatch } from './dispatch';
import { explain } from './explain';
import { format } from './format';
import { inspect } from './inspect';
import { lsp } from './lsp';

dispatch({ check, convert, format, inspect, explain, lsp });
