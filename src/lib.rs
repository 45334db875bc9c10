//! Checks, writes and generates application manifests: those of Android, Tizen, Windows Phone,
//! Qt Application Manager and ACCESS Linux Platform.
//!
//! - [`check()`], [`facts()`], [`parse`] and [`write()`] read one manifest.
//!   They take a package too. `Package` gives every manifest in one, and reads it from a file.
//! - [`fix()`] corrects the mistakes that have one certain remedy.
//! - [`Projects`] checks a manifest on disk within its project.
//! - [`generate`] makes valid manifests, and manifests that break exactly one rule.
//! - [`suite`] holds the conformance cases.
//!
//! With default features off, the crate builds without the dependencies of the command. The
//! feature `packages` adds the reading and writing of packages.

#[cfg(feature = "cli")]
mod atomic;
mod check;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod diagnostic;
mod disk;
mod facts;
mod formats;
#[cfg(any(test, feature = "fuzzing"))]
#[doc(hidden)]
pub mod fuzzing;
pub mod generate;
#[cfg(feature = "packages")]
mod package;
mod report;
mod rng;
mod schema;
pub mod suite;
mod surroundings;
mod syntax;

pub use check::{
    Diagnostic, Edit, Error, Fixed, Options, Position, Related, Report, check, facts, fix, parse,
    write,
};
#[cfg(feature = "packages")]
pub use check::{Package, PackageMember};
pub use diagnostic::{Level, Rule};
pub use disk::Projects;
pub use facts::{Component, Fact, Facts};
pub use formats::{Edition, Format, UnknownName, rule, rules};
pub use schema::project::{ProjectInfo, ProjectKind};
