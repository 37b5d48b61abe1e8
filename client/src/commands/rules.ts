import { commands, ConfigurationTarget, Uri, workspace } from 'vscode';

/** Opens the packaged rule reference, at one rule if an id is given. */
export async function showRule(rulesPage: Uri, id = ''): Promise<void> {
  await commands.executeCommand('markdown.showPreviewToSide', rulesPage.with({ fragment: id }));
}

/** Parses the server's URIs. A plain link to the reference would open its source, at the top. */
export function ruleLinkConverter(rulesPage: Uri): (value: string) => Uri {
  const prefix = `${rulesPage.toString()}#`;
  return (value) =>
    value.startsWith(prefix)
      ? Uri.from({
          scheme: 'command',
          path: 'ccsdsNav.showRule',
          query: JSON.stringify([value.slice(prefix.length)]),
        })
      : Uri.parse(value);
}

/** In the workspace's settings, or in the user's when no folder is open. */
export async function turnRuleOff(id: string): Promise<void> {
  const settings = workspace.getConfiguration('ccsdsNav');
  const levels = settings.inspect<Record<string, string>>('rules');
  const [target, rules] = workspace.workspaceFolders
    ? [ConfigurationTarget.Workspace, levels?.workspaceValue]
    : [ConfigurationTarget.Global, levels?.globalValue];
  await settings.update('rules', { ...rules, [id]: 'off' }, target);
}
