// Serves a folder at virtual:/, a path at which nothing that reads the disk would find it.
const { EventEmitter, FileChangeType, Uri, workspace } = require('vscode');

exports.activate = () => {
  const root = Uri.file(workspace.getConfiguration().get('virtualFiles.root'));
  const onDisk = (uri) => Uri.joinPath(root, uri.path);
  const changes = new EventEmitter();
  workspace.registerFileSystemProvider(
    'virtual',
    {
      onDidChangeFile: changes.event,
      watch: () => ({ dispose() {} }),
      stat: (uri) => workspace.fs.stat(onDisk(uri)),
      readDirectory: (uri) => workspace.fs.readDirectory(onDisk(uri)),
      readFile: (uri) => workspace.fs.readFile(onDisk(uri)),
      createDirectory: (uri) => workspace.fs.createDirectory(onDisk(uri)),
      delete: (uri, options) => workspace.fs.delete(onDisk(uri), options),
      rename: (from, to, options) => workspace.fs.rename(onDisk(from), onDisk(to), options),
      async writeFile(uri, content) {
        await workspace.fs.writeFile(onDisk(uri), content);
        changes.fire([{ type: FileChangeType.Changed, uri }]);
      },
    },
    { isCaseSensitive: true },
  );
};
