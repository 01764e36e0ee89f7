// Stands in for string-width, which yargs loads to lay out the help. That package takes some 25 ms
// of every run to set up its Unicode tables, and our help is ASCII.
export default (text) => text.length;
