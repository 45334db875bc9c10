//! The command, run as a user runs it.
#![cfg(feature = "cli")]

mod advice;
mod check;
mod comments;
mod compiled;
mod config;
mod fix;
mod generate;
mod hostile;
mod outputs;
mod packages;
mod projects;
mod read;
#[cfg(unix)]
mod readme;
mod related;
mod rules;
mod sandbox;
mod schemas;
mod tables;
mod usage;
mod walk;
