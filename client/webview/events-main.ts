import { startPage } from './start';
import './events.css';
import type { FromEventsPage, ToEventsPage } from './events-messages';
import { EventsPage } from './events-page';

startPage<ToEventsPage, FromEventsPage>((root, post) => new EventsPage(root, post));
