#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| appmanifest::fuzzing::project::build_files(data));
