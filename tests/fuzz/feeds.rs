//! Feeds arbitrary bytes to the reader of direction finders. docs/development.md gives the command.

#![no_main]

use littrow::format::Feed;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // Each line is given as it is, with a checksum that is right, and as the head of a KrakenSDR's row.
    let mut stream = bytes.to_vec();
    for line in bytes.split(|byte| *byte == b'\n') {
        let sum = line.iter().fold(0, |sum, byte| sum ^ byte);
        stream.extend(
            [b"\n$", line, format!("*{sum:02X}\n").as_bytes(), line, &b",1".repeat(359), b",9\n%045/7"].concat(),
        );
    }
    let read = |size: usize| {
        let mut feed = Feed::default();
        let mut found: Vec<_> = stream.chunks(size).flat_map(|chunk| feed.push(chunk)).collect();
        found.extend(feed.finish());
        found
    };
    let found = read(stream.len());
    assert_eq!(found, read(1 + bytes.len() % 97));
    for one in found.iter().map(|one| &one.observation) {
        assert!(one.sight.stations()[0].checked("").is_ok() && (0.0..=360.0).contains(&one.sight.value()));
        drop(one.time.map(|time| time.to_string()));
    }
});
