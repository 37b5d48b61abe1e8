/** Turns one message of a document into figures and tables. */
import type { OpenDocument } from '../../document/open-document';
import type { Block, Listener, MessageContext } from '../../reading/events';
import { counted } from '../../rules/wording';
import { grouped } from '../../values/number';
import type { Task } from '../../values/task';
import { probabilityCharts, probabilityLead } from '../conjunction/probability-charts';
import { messageIndex, readMessage, type MessagePlace } from '../message-index';
import { sections, Summariser, type MessageSummary } from '../summary';
import { furtherNotes, LEAD_LABELS } from '../summary/conjunction';
import { formatTitle } from '../summary/sections';
import { Board } from './board';
import { burnTable, markBurns } from './burns';
import { encounterFigure, objectsTable } from './encounter';
import type { Figure, Preview, Table, Zoom } from './model';
import { RecordPlotter } from './records';
import { drawRevolution } from './revolution';
import { blockTable, sectionTable, shown, sigmaTable, type Locate } from './tables';

export interface PreviewOptions {
  /** Chooses the message, in a file that has several. */
  line?: number;
  /** Where to keep more points. */
  zoom?: Zoom;
  hardBodyRadius?: number;
}

const MAX_TABLES = 24;

/** Takes what a message says in keywords rather than records. */
class KeywordReader implements Listener {
  readonly tables: Table[] = [];
  message: MessageContext | undefined;

  constructor(
    private readonly board: Board,
    private readonly locate: Locate,
  ) {}

  beginMessage(message: MessageContext): void {
    this.message = message;
  }

  closeBlock(block: Block): void {
    const [{ id }, type] = [block.group, this.message?.table.type];
    const isOrbit = type === 'OPM' || type === 'OMM';
    const isTabled = type === 'APM' || type === 'RDM';
    if (!(isOrbit || isTabled) || this.tables.length > MAX_TABLES) return;
    if (id === 'covarianceMatrix') this.tables.push(sigmaTable(block, this.locate));
    else if (isOrbit && (id === 'stateVector' || id === 'meanElements')) drawRevolution(this.board, block);
    else if (isTabled ? block.parent?.group.id === 'data' : id === 'maneuverParameters')
      this.tables.push(blockTable(block, this.locate));
  }
}

function summaryTables(summary: MessageSummary, root: Block, place: MessagePlace, locate: Locate): Table[] {
  const [head, ...parts] = sections({ ...summary, segments: summary.segments.slice(0, MAX_TABLES) });
  const rest = summary.conjunction
    ? [objectsTable(root, parts, place.segments, locate)]
    : parts.map((part, at) => sectionTable(part, locate(place.segments[at])));
  // The lead and the notes stand above the figures.
  const rows = head.rows.filter(([label]) => !LEAD_LABELS.includes(label));
  return [sectionTable({ ...head, title: 'Summary', rows }, locate(place.start)), ...rest];
}

function titleOf({ segments, conjunction, title }: MessageSummary): string {
  const names = [...new Set(segments.flatMap(({ object, objectId }) => object ?? objectId ?? []))];
  return (conjunction ? names.slice(0, 2).join(' and ') : names[0]) || title;
}

function isThinned(figure: Figure): boolean {
  if (figure.kind === 'plane' || figure.kind === 'map') return false;
  return (figure.kind === 'chart' ? figure.traces : figure.paths).some(({ thinned }) => thinned);
}

/** Null for a document without a message. No edit may come between its steps. */
export function* previewTask(document: OpenDocument, options: PreviewOptions = {}): Task<Preview | null> {
  const { text } = document;
  const lineOf = (offset: number): number => text.positionAt(offset).line;
  const locate: Locate = (offset) => (offset === undefined || offset < 0 ? undefined : lineOf(offset));
  const places = yield* messageIndex(document);
  if (places.length === 0) return null;
  const cursor = text.lineEnd(options.line ?? 0);
  const index = Math.max(
    0,
    places.findLastIndex(({ start }) => start <= cursor),
  );
  const place = places[index];

  const board = new Board(options.zoom);
  const summariser = new Summariser({
    hardBodyRadius: options.hardBodyRadius,
    format: document.otherFormat,
    findsBurns: true,
  });
  const [plotter, keywords] = [new RecordPlotter(board), new KeywordReader(board, locate)];
  yield* readMessage(document, place, summariser, plotter, keywords);
  const [summary, root] = [summariser.messages.at(0), keywords.message?.root];
  if (!summary || !root) return null;

  const { conjunction, type, version } = summary;
  const draft = keywords.message?.table.draft;
  const plane = conjunction && encounterFigure(conjunction, root, locate);
  const figures = conjunction
    ? [...(plane ? [plane] : []), ...probabilityCharts(conjunction, root, locate)]
    : yield* board.figures(lineOf);
  markBurns(figures, summary, lineOf);
  const tables = [
    burnTable(summary, locate),
    ...summaryTables(summary, root, place, locate),
    ...keywords.tables,
  ].filter(({ rows }) => rows.length > 0);
  const notes = [...(conjunction ? furtherNotes(conjunction) : []), ...board.notes];
  if (plotter.unreadable > 0)
    notes.push(`Left out: ${counted(plotter.unreadable, 'record')} that cannot be read.`);
  if (figures.some(isThinned)) notes.push('Thinned, keeping the extremes. Zoom a chart to see every record.');
  if (tables.length > MAX_TABLES) notes.push(`Only the first ${MAX_TABLES} tables are shown.`);

  const [previous, next] = [places[index - 1], places[index + 1]].map((each) => each && lineOf(each.start));
  const among = `${grouped(index + 1)} of ${counted(places.length, 'message')}`;
  return {
    title: shown(titleOf(summary)),
    subtitle: shown(
      `${summary.title} · ${type} ${version}${draft ? ` (${draft})` : ''} · ${formatTitle(summary)}`,
    ),
    lines: [index === 0 ? 0 : lineOf(place.start), (next ?? text.lineCount) - 1],
    among: places.length > 1 ? { text: among, previous, next } : undefined,
    lead: conjunction && probabilityLead(conjunction),
    figures,
    tables: tables.slice(0, MAX_TABLES),
    notes,
  };
}
