//! Fuzzes the reader that `READER` names, after putting its seeds into the folder `CORPUS`.
//! Without `READER`, lists the readers.

#![no_main]

use std::{env, fs, path::PathBuf, process, sync::LazyLock};

use libfuzzer_sys::{Corpus, fuzz_target};
use path_discovery::fuzz::Target;

/// A file of 4 KiB can hold a level of 2048 cells a side, and that must fit.
const MOST_BYTES: u64 = 128 << 20;

static TARGET: LazyLock<Target> = LazyLock::new(|| {
    let name = env::var("READER").expect("READER is set");
    Target::all().find(|target| target.name() == name).expect("READER names a reader")
});

fn prepare() {
    if env::var_os("READER").is_none() {
        Target::all().for_each(|target| println!("{}", target.name()));
        process::exit(0);
    }
    let corpus = PathBuf::from(env::var_os("CORPUS").expect("CORPUS is set"));
    for (index, seed) in TARGET.seeds().into_iter().enumerate() {
        fs::write(corpus.join(format!("seed-{index}")), seed).expect("CORPUS can be written");
    }
}

fuzz_target!(init: prepare(), |bytes: &[u8]| -> Corpus {
    let mut is_kept = false;
    // libFuzzer's own limit on an allocation needs a sanitizer.
    let held = allocation_counter::measure(|| is_kept = TARGET.check(bytes)).bytes_max;
    assert!(held <= MOST_BYTES, "{held} bytes were held at once");
    if is_kept { Corpus::Keep } else { Corpus::Reject }
});
