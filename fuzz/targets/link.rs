#![no_main]

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use pursuit_lab::formats::link;

// Random bytes never pass the checksum of a packed link, so the input is also tried as its content.
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let packed = [vec![1], miniz_oxide::deflate::compress_to_vec_zlib(data, 0)].concat();
    let fragments =
        [format!("#{}", String::from_utf8_lossy(data)), format!("#s={}", URL_SAFE_NO_PAD.encode(packed))];
    for scenario in fragments.iter().filter_map(|fragment| link::decode(fragment).ok()) {
        let Ok(written) = link::encode(&scenario) else { continue };
        assert_eq!(link::decode(&written).unwrap().game, scenario.game);
        drop(pursuit_lab::play::check(&scenario));
    }
});
