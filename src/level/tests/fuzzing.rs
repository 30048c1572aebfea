//! What `fuzz/` calls, on its seeds and on what it has found.

use crate::level::{Document, Scenarios, fuzz::Target, source::Source};

#[test]
fn every_seed_is_sound_and_keeps_the_promises_of_its_reader() {
    let script = include_str!("../../../fuzz/run.sh");
    let names: Vec<String> = Target::all().map(Target::name).collect();
    assert!(script.contains(&format!("readers=({})", names.join(" "))));
    for target in Target::all() {
        for seed in target.seeds() {
            assert!(target.check(&seed), "{target:?}: {}", String::from_utf8_lossy(&seed));
            let source = Source::decode("seed", seed).unwrap();
            if Scenarios::read(&source, &crate::grid::Grid::new(8, 8)).is_err() {
                Document::parse(source).unwrap();
            }
        }
    }
}
