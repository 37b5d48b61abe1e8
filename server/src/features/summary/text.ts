/** The text of `ccsds-nav inspect`. It shows a message's first segments and series, and sums up the rest. */
import { counted } from '../../rules/wording';
import { duration } from '../../values/figures';
import { grouped } from '../../values/number';
import type { MessageSummary, SegmentSummary, Series } from './model';
import { burnSection, sections, type Section } from './sections';
import type { SummaryOptions } from './summariser';
import { onOneLine } from './words';

/** Of segments in a message, and of series in a segment. */
const MAX_SHOWN = 1000;

function sectionText({ title, rows }: Omit<Section, 'offset'>): string {
  const width = rows.reduce((widest, [label]) => Math.max(widest, label.length), 0);
  const lines = [title, ...rows.map(([label, value]) => `  ${label.padEnd(width)}  ${value}`)];
  return `${lines.map(onOneLine).join('\n')}\n`;
}

export function summaryText(message: MessageSummary): string {
  return [...sections(message), burnSection(message) ?? []].flat().map(sectionText).join('\n');
}

/** What is not shown. */
class Rest {
  segments = 0;
  series = 0;
  records = 0;
  gaps = 0;
  longestGapBefore = 0;

  section(): Omit<Section, 'offset'> {
    const { segments, series, records, gaps, longestGapBefore } = this;
    const rows: Section['rows'] = [
      [
        'Data',
        `${counted(records, 'record')} in ${grouped(series)} series, ${gaps > 0 ? counted(gaps, 'gap') : 'no gaps'}`,
      ],
    ];
    if (segments > 0) rows.unshift(['Segments', grouped(segments)]);
    if (longestGapBefore > 0) rows.push(['Longest gap before a segment', duration(longestGapBefore)]);
    return { title: 'The rest, which --format json gives in full', rows };
  }
}

/** Gives each message's text to `take`. It ends in a line break. */
export function gatheringText(take: (text: string) => void): SummaryOptions {
  let segments: SegmentSummary[] = [];
  let series: Series[] = [];
  let rest = new Rest();
  return {
    onSeries(each): void {
      if (segments.length < MAX_SHOWN && series.length < MAX_SHOWN) return void series.push(each);
      rest.series++;
      rest.records += each.records;
      rest.gaps += each.gaps?.count ?? 0;
    },
    onSegment(segment): void {
      if (segments.length < MAX_SHOWN) segments.push({ ...segment, series });
      else {
        rest.segments++;
        rest.longestGapBefore = Math.max(rest.longestGapBefore, segment.gapBefore ?? 0);
      }
      series = [];
    },
    onMessage(message): void {
      const isWhole = rest.segments + rest.series === 0;
      take(summaryText({ ...message, segments }) + (isWhole ? '' : `\n${sectionText(rest.section())}`));
      [segments, rest] = [[], new Rest()];
    },
  };
}
