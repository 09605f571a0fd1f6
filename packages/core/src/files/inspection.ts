// Only ever loaded with `import()`, so that the libraries behind it cost nothing until a file is read.
export { imageDimensions } from './dimensions.js';
export { sniff } from './sniff.js';
export { hasExtension, hasType } from './type-names.js';
