//! Bounds on one document, far above any real manifest.

/// The size of the input.
pub const MAX_BYTES: usize = 16 * 1024 * 1024;
/// Elements or collections inside one another. The outermost one has depth 1.
pub const MAX_DEPTH: usize = 256;
/// Nodes in the tree: elements, attributes, texts and comments, or YAML keys and values.
pub const MAX_NODES: usize = 1_000_000;
/// YAML nodes, anchors and tags that are written out, which is slower to read than XML.
pub const MAX_WRITTEN: usize = 500_000;
/// Bytes that XML entities, attribute defaults or YAML aliases add to a document.
pub const MAX_EXPANSION: usize = 1024 * 1024;

/// Every fix is tried by checking the file again, which is too slow for a larger one.
pub const MAX_FIXABLE_BYTES: usize = 2 << 20;

/// No fix is looked for among more attributes, children or keys, which keeps checking linear.
pub const MAX_FIXABLE_SIBLINGS: usize = 1000;
