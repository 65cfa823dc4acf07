#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| pursuit_lab_fuzz::check_file("2 100 100 0.05 0 0 ", data));
