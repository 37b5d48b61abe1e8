import { URI } from 'vscode-uri';

/** Some clients name a Windows share as `file:////server/share` (RFC 8089, E.3.2), which `URI.parse` refuses. */
export function parseUri(text: string): URI {
  return URI.parse(text.replace(/^file:\/{4,}/i, 'file://'));
}
