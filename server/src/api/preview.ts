/** The figures and tables of a preview, as a page receives them. */
export type * from '../features/preview/model';
