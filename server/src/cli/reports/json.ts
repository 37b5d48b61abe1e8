import { diagnosticOf } from '../../api/diagnostics';
import { printable } from '../../api/text';
import type { FileReport, Print, Reporter } from './report';

function describe({ path, result, ranges }: FileReport): object {
  const { first, encoding, format, findings, isCombined, accepted } = result;
  return {
    path,
    type: isCombined ? 'NDM' : (first?.table.type ?? null),
    version: first?.version ?? null,
    encoding: encoding ?? null,
    ...(!encoding && format && { format }),
    diagnostics: findings.map((finding, at) => diagnosticOf(finding, ranges[at])),
    ...(accepted > 0 && { accepted }),
  };
}

/** JSON leaves some control characters as they are. */
export function toJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (unit) =>
    printable(unit) === unit ? unit : `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** One file a line, printed as it is known. */
export function jsonReporter(print: Print): Reporter {
  let files = 0;
  return {
    file: (report) => print(`${files++ === 0 ? '{"files":[' : ','}\n${toJson(describe(report))}`),
    end({ statistics }): void {
      const more = statistics ? `,\n"statistics":${toJson(statistics)}` : '';
      print(`${files === 0 ? '{"files":[' : '\n'}]${more}}\n`);
    },
  };
}
