import assert from 'node:assert/strict';
import { CompletionItemKind, type CompletionList, languages, Position, window, workspace } from 'vscode';
import {
  applyFirstFix,
  closeEditors,
  convert,
  finding,
  inFolder,
  read,
  replace,
  resultOf,
  run,
  show,
  until,
  write,
} from './support';

describe('documents', () => {
  afterEach(closeEditors);

  it('recognises KVN in a .txt file', async () => {
    const document = await show('mail.txt', await read('mistakes.opm'));
    await until(() => finding(document.uri, 'wrong-unit'));
    assert.equal(document.languageId, 'ccsds-kvn');
  });

  for (const name of ['misnamed.opm', 'pass [1] {a,b}.xml']) {
    it(`recognises XML in ${name}`, async () => {
      await show('source.opm', await read('orbit.opm'));
      const document = await show(name, (await convert('Xml')).getText().replace('"km"', '"m"'));
      await until(() => document.languageId === 'xml');
      await until(() => finding(document.uri, 'wrong-unit'));
    });
  }

  it('recognises a message pasted into an untitled buffer', async () => {
    const editor = await window.showTextDocument(await workspace.openTextDocument());
    const text = await read('mistakes.opm');
    await editor.edit((edit) => edit.insert(new Position(0, 0), text));
    await until(() => finding(editor.document.uri, 'wrong-unit'));
  });

  it('leaves other XML alone', async () => {
    const other = await show('pom.xml', '<project><X units="m">1</X>\n<broken></project>');
    await show('beside.opm', await read('orbit.opm'));
    const message = await convert('Xml');
    await replace(message, '"km"', '"m"');
    await until(() => finding(message.uri, 'wrong-unit'));

    assert.deepEqual(languages.getDiagnostics(other.uri), []);
    assert.deepEqual(await run('vscode.executeHoverProvider', other.uri, new Position(0, 10)), []);
    const { items } = await run<CompletionList>(
      'vscode.executeCompletionItemProvider',
      other.uri,
      new Position(1, 0),
    );
    // The editor itself suggests the words of open documents.
    assert.deepEqual(
      items.filter(({ kind }) => kind !== CompletionItemKind.Text),
      [],
    );
    assert.equal(
      await run('vscode.executeFormatDocumentProvider', other.uri, { tabSize: 2, insertSpaces: true }),
      undefined,
    );
  });

  it('converts the buffer as it stands, into an unsaved document beside it', async () => {
    const source = await show('edited.opm', await read('orbit.opm'));
    await replace(source, 'EXAMPLESAT 1', 'R&D SAT');
    const xml = await convert('QualifiedXml');
    assert.match(xml.getText(), /<ndm:OBJECT_NAME>R&amp;D SAT</);
    assert.ok(xml.isUntitled);
    assert.equal(window.activeTextEditor?.viewColumn, 2);
    assert.match((await convert('Kvn')).getText(), /OBJECT_NAME += R&D SAT/);
  });

  for (const format of ['Tle', 'Json', 'Csv']) {
    it(`converts an OMM to ${format.toUpperCase()} and back`, async () => {
      const source = await show(`${format}.omm`, await read('elements.omm'));
      const inclination = (text: string) => Number(/^INCLINATION += (\S+)/m.exec(text)?.[1]);
      assert.doesNotMatch((await convert(format)).getText(), /^CCSDS_OMM_VERS +=/);
      assert.ok(inclination((await convert('Kvn')).getText()) === inclination(source.getText()));
    });
  }

  it('converts an OEM to an OCM', async () => {
    await show('source.oem', await read('ephemeris.oem'));
    assert.match((await convert('Ocm')).getText(), /^CCSDS_OCM_VERS/);
  });

  it('updates a draft to the published format', async () => {
    const draft = await show('draft.cdm', await read('conjunction-2011-draft.cdm'));
    const { range } = await until(() => finding(draft.uri, 'draft-format'));
    const published = await resultOf('ccsdsNav.updateToPublished');
    assert.match(published.getText(), /^OBJECT_DESIGNATOR += 90001/m);

    await applyFirstFix(draft.uri, range);
    assert.equal(draft.getText(), published.getText());
    await until(() => !finding(draft.uri, 'draft-format'));
  });

  it('checks a folder on disk', async () => {
    await write('folder/closed.opm', await read('mistakes.opm'));
    await run('ccsdsNav.checkOnDisk', inFolder('folder'));
    assert.ok(finding(inFolder('folder/closed.opm'), 'wrong-unit'));
    await run('workbench.action.closePanel');
  });
});
