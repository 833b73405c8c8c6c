export { hashTerm, sameTerm } from './terms/identity.js';
