//! The bodies of the fuzz targets. Each panics when its property does not hold.

pub mod compiled;
pub mod fix;
pub mod generated;
pub mod inputs;
pub mod package;
pub mod project;
pub mod raw;
mod turn;
pub mod xml;
pub mod yaml;

#[cfg(test)]
mod tests;
