/** What a source has that is no part of its messages, and so would not reach the output in any format. */
import { isXmlOwn } from '../reading/attributes';
import type { Fix } from '../reading/edits';
import type { Block, Field, MessageContext, Span } from '../reading/events';
import type { Misfits } from '../reading/items';
import type { ScannerRuleId } from '../reading/scanner-rules';
import type { FullListener } from '../rules/checker';
import type { Encoding, Keyword } from '../standards/table';
import { Remarks } from './notes';

/** Scanner findings that mean some text was passed over, unless they have a safe fix. */
const PASSED_OVER = new Set<ScannerRuleId>([
  'invalid-line',
  'wrapped-line',
  'stray-text',
  'merge-conflict',
  'malformed-xml',
  'doctype',
  'limit-exceeded',
  'not-a-message',
  'unknown-attribute',
  // From a scanner, this is the version line, which not even force may guess.
  'missing-keyword',
]);
const UNPLACED = new Set<keyof Misfits>([
  'misplacedRecord',
  'undefinedRecord',
  'columnCount',
  'recordElements',
]);

export const MOVED_COMMENT = 'This comment is moved to the start of its block.';

export class Leftovers extends Remarks implements FullListener {
  private sourceEncoding: Encoding | undefined;

  beginMessage({ encoding }: MessageContext): void {
    this.sourceEncoding = encoding;
  }

  scanned(ruleId: ScannerRuleId, at: Span, text: string, ...fixes: Fix[]): void {
    const isLost = PASSED_OVER.has(ruleId)
      ? !fixes.some((fix) => fix.safe)
      : ruleId === 'unknown-keyword' && fixes.length === 0;
    if (isLost) this.losses.add(ruleId, at, text);
  }

  misfit<Kind extends keyof Misfits>(kind: Kind, misfit: Misfits[Kind]): void {
    if (!('item' in misfit)) return;
    const { item } = misfit;
    const isUnknownMarker = kind === 'unknown' && item.kind !== 'field' && this.sourceEncoding === 'kvn';
    if (UNPLACED.has(kind) || isUnknownMarker || ('placed' in misfit && !misfit.placed))
      this.losses.add(kind, item, 'This has no place in the output.');
    else if (kind === 'unknown' && item.kind === 'open')
      this.notices.add(kind, item, 'This element is left out, and what it holds is kept.');
  }

  aside(span: Span): void {
    this.notices.add(
      'aside',
      span,
      'This XML comment or instruction is no part of the message, and is left out.',
    );
  }

  field(field: Field, _block: Block): void {
    this.checkAttributes(field, field.keyword);
  }

  /** For an output that keeps blocks, and so puts what is misplaced where it belongs. */
  protected noteMove<Kind extends keyof Misfits>(kind: Kind, misfit: Misfits[Kind]): void {
    if (kind === 'misplacedComment' && 'item' in misfit) this.notices.add(kind, misfit.item, MOVED_COMMENT);
    if (kind === 'outOfOrder' && 'placed' in misfit && misfit.placed && misfit.item.kind === 'field')
      this.notices.add(kind, misfit.item, `${misfit.item.name} is moved to its place in the order.`);
  }

  protected checkAttributes({ attributes }: Field, keyword: Keyword | undefined): void {
    for (const attribute of attributes ?? []) {
      if (attribute.name !== keyword?.xml?.nameAttribute && !isXmlOwn(attribute))
        this.losses.add(
          'attribute',
          attribute,
          `The attribute ${attribute.name} has no place in the output.`,
        );
    }
  }
}

/** For a source that is loaded as messages. Those keep XML's own comments, for an operation or the writer to judge. */
export class ModelLeftovers extends Leftovers {
  override misfit<Kind extends keyof Misfits>(kind: Kind, misfit: Misfits[Kind]): void {
    super.misfit(kind, misfit);
    this.noteMove(kind, misfit);
  }

  override aside(): void {}
}
