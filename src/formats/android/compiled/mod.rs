//! Compiles and decompiles manifests: the meaning of Android's ids and typed values.

mod compile;
mod complex;
mod decompile;
mod lookup;
mod parse;
mod respell;
mod spell;
mod table;
mod vary;

use crate::schema::CompiledForm;

pub static FORM: CompiledForm = CompiledForm {
    root: "manifest",
    resources: table::find,
    decompile: decompile::decompile,
    compile: compile::compile,
    prepare: vary::prepare,
    respell: respell::references,
};
