import { Uri, workspace } from 'vscode';

/**
 * The page holds its own script and styles, so its policy need allow nothing to be loaded from anywhere.
 * Nothing of the user's file is ever part of it.
 */
export async function previewHtml(
  extension: Uri,
  bundle = 'preview',
  title = 'CCSDS Preview',
): Promise<string> {
  const read = async (name: string): Promise<string> =>
    new TextDecoder().decode(await workspace.fs.readFile(Uri.joinPath(extension, 'dist', name)));
  const [script, styles] = await Promise.all([read(`${bundle}.js`), read(`${bundle}.css`)]);
  const nonce = crypto.getRandomValues(new Uint32Array(4)).join('');
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<style nonce="${nonce}">${styles}</style>
</head>
<body><main></main><script nonce="${nonce}">${script}</script></body>
</html>`;
}
