//! Generates and mutates the manifests of a YAML schema.

mod file_mutations;
mod mutate;
mod mutation;
mod notation;
mod repair;
mod sites;
mod valid;

pub use mutate::mutate;
pub use sites::is_bulky;
pub use valid::generate;
