/**
 * Formats Turtle and TriG in Prettier. Name this package in the `plugins` of Prettier's configuration.
 *
 * @packageDocumentation
 */

export { languages, options, parsers, printers } from './plugin.js';
