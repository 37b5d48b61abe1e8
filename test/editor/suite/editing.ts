import assert from 'node:assert/strict';
import {
  type CompletionList,
  type DocumentSymbol,
  type Hover,
  languages,
  type MarkdownString,
  workspace,
} from 'vscode';
import {
  applyFirstFix,
  closeEditors,
  convert,
  finding,
  rangeOf,
  read,
  replace,
  run,
  show,
  until,
} from './support';

for (const encoding of ['kvn', 'xml']) {
  describe(`editing ${encoding}`, () => {
    let files = 0;
    afterEach(closeEditors);

    /** The example OPM, with X in metres. */
    async function openMistake() {
      const kvn = await show(`${encoding}-${files++}.opm`, await read('orbit.opm'));
      const document = encoding === 'xml' ? await convert('Xml') : kvn;
      const [right, wrong] =
        encoding === 'xml'
          ? ['"km">-159.315800', '"m">-159315.800']
          : [/-159.315800 +\[km]/.exec(kvn.getText())![0], '-159315.800 [m]'];
      await replace(document, right, wrong);
      return { document, diagnostic: await until(() => finding(document.uri, 'wrong-unit')) };
    }

    it('converts a wrong unit', async () => {
      const { document, diagnostic } = await openMistake();
      await applyFirstFix(document.uri, diagnostic.range);
      assert.match(document.getText(), /-159\.3158/);
      await until(() => languages.getDiagnostics(document.uri).length === 0);
    });

    it('fixes all', async () => {
      const { document } = await openMistake();
      await run('editor.action.fixAll');
      await until(() => languages.getDiagnostics(document.uri).length === 0);
      assert.match(document.getText(), /-159\.3158/);
    });

    it('fixes all on save', async () => {
      const { document: unsaved } = await openMistake();
      const document = await show(`saved.${encoding}`, unsaved.getText());
      await until(() => finding(document.uri, 'wrong-unit'));
      const settings = workspace.getConfiguration('editor');
      await settings.update('codeActionsOnSave', { 'source.fixAll': 'explicit' });
      await replace(document, 'EXAMPLESAT 1', 'EXAMPLESAT 2');
      await run('workbench.action.files.save');
      await settings.update('codeActionsOnSave', undefined);
      assert.match(await read(`saved.${encoding}`), /EXAMPLESAT 2[^]*-159\.3158/);
    });

    it('explains a keyword', async () => {
      const { document } = await openMistake();
      const [hover] = await run<Hover[]>(
        'vscode.executeHoverProvider',
        document.uri,
        rangeOf(document, 'X_DOT').start,
      );
      assert.match((hover.contents[0] as MarkdownString).value, /km\\?\/s/);
    });

    it('completes a value', async () => {
      const { document } = await openMistake();
      const { items } = await run<CompletionList>(
        'vscode.executeCompletionItemProvider',
        document.uri,
        rangeOf(document, 'UTC').start,
      );
      assert.ok(items.some(({ label }) => (typeof label === 'string' ? label : label.label) === 'TAI'));
    });

    it('outlines the blocks', async () => {
      const { document } = await openMistake();
      const names = (symbols: DocumentSymbol[]) =>
        symbols.flatMap(({ name, children }) => [name, ...names(children)]);
      assert.match(
        names(await run('vscode.executeDocumentSymbolProvider', document.uri)).join(),
        /state vector/i,
      );
    });

    it('formats', async () => {
      const { document } = await openMistake();
      await run('editor.action.formatDocument');
      const formatted = document.getText();
      const [tidy, untidy] =
        encoding === 'xml' ? [' <ORIGINATOR>', '<ORIGINATOR>'] : ['ORIGINATOR ', 'ORIGINATOR'];
      await replace(document, tidy, untidy);
      await run('editor.action.formatDocument');
      assert.equal(document.getText(), formatted);
    });

    it('turns a rule off, and on again', async () => {
      const { document } = await openMistake();
      await run('ccsdsNav.turnRuleOff', 'wrong-unit');
      await until(() => !finding(document.uri, 'wrong-unit'));
      await workspace.getConfiguration('ccsdsNav').update('rules', undefined);
      await until(() => finding(document.uri, 'wrong-unit'));
    });
  });
}
