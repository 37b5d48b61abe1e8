/** Numbers as spreadsheets show them: with a decimal comma, or with their thousands marked. */
import { diagnoseNumber, isNumber } from '../values/number';

export type DecimalMark = '.' | ',';

/** Its one mark may stand before decimals or between thousands. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
const WITH_DECIMALS = /^[+-]?\d*([.,])\d+(?:[eE][+-]?\d+)?$/;
const SPACED_THOUSANDS = /^[+-]?[1-9]\d{0,2}(?:\s\d{3})+(?:[.,]\d+)?$/;

/** The mark that most of these texts have, of those that leave no doubt. A few may be text, such as a version. */
export function decimalMarkOf(texts: readonly string[]): DecimalMark | undefined {
  let [points, commas] = [0, 0];
  for (const text of texts) {
    const mark = WITH_DECIMALS.exec(text)?.[1];
    if (mark === undefined || EITHER_WAY.test(text)) continue;
    if (mark === '.') points++;
    else commas++;
  }
  return points > 2 * commas ? '.' : commas > 2 * points ? ',' : undefined;
}

/** What a text may mean, in the standard's spelling: nothing if it is no number, two things if it is ambiguous. */
export function readingsOf(text: string, decimalMark: DecimalMark | undefined, isWhole: boolean): string[] {
  const mark = EITHER_WAY.exec(text)?.[1];
  if (mark) {
    const [withDecimals, whole] = [text.replace(mark, '.'), text.replace(mark, '')];
    if (mark === (decimalMark ?? '.')) return [withDecimals];
    return isWhole && decimalMark ? [whole] : [withDecimals, whole];
  }
  if (isNumber(text)) return [text];
  if (SPACED_THOUSANDS.test(text)) return [text.replace(/\s/g, '').replace(',', '.')];
  const repair = diagnoseNumber(text);
  return repair?.certain ? repair.readings : [];
}
