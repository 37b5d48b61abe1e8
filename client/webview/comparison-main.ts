import { startPage } from './start';
import './comparison.css';
import type { FromComparisonPage, ToComparisonPage } from './comparison-messages';
import { ComparisonPage } from './comparison-page';

startPage<ToComparisonPage, FromComparisonPage>((root, post) => new ComparisonPage(root, post));
