/** Workflow commands, which GitHub Actions shows as annotations on the lines at fault. */
import { counted, printable } from '../../api/text';
import { pathInRepository } from './paths';
import type { Print, Reporter } from './report';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' };

/** A line break in a message or a file's name would let it give commands of its own. */
function escaped(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent));
}

export function githubReporter(print: Print): Reporter {
  return {
    file({ path, result, ranges }): void {
      if (result.findings.length === 0) return;
      const file = escaped(pathInRepository(path), /[%\r\n:,]/g);
      const commands = result.findings.map(({ rule, severity, message }, at) => {
        const { start, end } = ranges[at];
        // GitHub takes columns only within one line.
        const columns =
          start.line === end.line ? `,col=${start.character + 1},endColumn=${end.character + 1}` : '';
        const place = `file=${file},line=${start.line + 1},endLine=${end.line + 1}${columns}`;
        return `::${COMMANDS[severity]} ${place},title=ccsds-nav (${rule})::${escaped(message, /[%\r\n]/g)}\n`;
      });
      print(commands.join(''));
    },
    end({ problems, accepted }): void {
      if (accepted > 0)
        print(`::notice title=ccsds-nav::The configuration accepts ${counted(accepted, 'finding')}.\n`);
      for (const problem of problems) print(`::error title=ccsds-nav::${escaped(problem, /[%\r\n]/g)}\n`);
    },
  };
}
