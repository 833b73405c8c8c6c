export { createFormatter, type FormatterOptions, reformat, type ReformatOptions } from './reformat.js';
