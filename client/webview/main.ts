import type { FromPage, ToPage } from './messages';
import { Page } from './page';
import { startPage } from './start';

startPage<ToPage, FromPage>((root, post) => new Page(root, post));
