export { reformat, type ReformatOptions } from './reformat.js';
