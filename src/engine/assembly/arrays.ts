// The kinds of array that a kernel may take. To the kernel each is an address; its caller gets the type of the same
// name in ../arena.ts, so an array of the wrong kind does not compile.
export type Scalars = usize;
export type Vectors = usize;
export type Tensors = usize;
export type Doubles = usize;
export type Singles = usize;
export type Indices = usize;
