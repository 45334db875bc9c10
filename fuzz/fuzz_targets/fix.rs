#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| appmanifest::fuzzing::fix::holds(data));
