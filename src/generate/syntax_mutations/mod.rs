//! Mutations that break the bytes or the syntax of a manifest.

pub mod input;
mod markup;
#[cfg(test)]
mod tests;
pub mod xml;
pub mod yaml;
