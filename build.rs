//! The conformance cases and the JSON Schemas are embedded, so a change to them must rebuild.

fn main() {
    println!("cargo::rerun-if-changed=conformance");
    println!("cargo::rerun-if-changed=schemas");
}
