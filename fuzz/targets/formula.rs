#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| paretoscope::harness::fuzz::formula(bytes));
