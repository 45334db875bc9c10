//! Generates and mutates the manifests of an XML schema.

mod extras;
mod mutate;
mod mutation;
mod repair;
mod sites;
mod valid;

pub use mutate::mutate;
pub use sites::is_bulky;
pub use valid::generate;
