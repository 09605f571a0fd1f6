// Only ever loaded with `import()`, so that the libraries behind it cost nothing until a file is read.

export { sniff } from './detection/sniff.js';
export { imageDimensions } from './dimensions.js';
export { hasExtension, hasType } from './type-names.js';
