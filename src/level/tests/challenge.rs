//! A level's clue, outline and par in a file.

use super::{errors::assert_error, rewriting::saved};
use crate::level::{Clue, Document, Format, Level, model::Challenge, testing::level};

const FROZEN: &str = include_str!("../../../tests/samples/level-v1-challenge.ron");

#[test]
fn the_frozen_sample_reads_and_survives_a_save_with_its_comment() {
    let read = level(FROZEN);
    let expected = Challenge { clue: Some(Clue::Distance), shows_outline: true, par: Some(7) };
    assert_eq!(read.challenge, expected);
    assert_eq!(level(&String::from_utf8(Format::RON.write(&read).unwrap()).unwrap()), read);
    let plain = Level { challenge: Challenge::default(), ..read.clone() };
    let without = saved(FROZEN, |level| level.challenge = Challenge::default());
    assert!(
        without.contains("// Frozen") && !without.contains("clue:") && !without.contains("par:")
    );
    assert_eq!(
        (level(&without), level(&saved(&without, |level| level.challenge = expected))),
        (plain, read)
    );
}

#[test]
fn a_clue_and_an_outline_change_the_fingerprint_and_par_does_not() {
    let fingerprint = |fields: &str| level(&format!(r#"({fields} map: ["S.G"])"#)).fingerprint();
    let fields = ["", "clue: beacon,", "clue: BEARING,", "clue: Distance,", "outline: true,"];
    let different: std::collections::HashSet<_> = fields.map(fingerprint).into();
    assert_eq!((different.len(), fingerprint("par: 5, clue: None,")), (5, fingerprint("")));
}

#[test]
fn mistakes_are_refused_and_a_hopeless_par_is_warned_of() {
    let with = |fields: &str| format!(r#"({fields}, map: ["S...G"])"#);
    assert_error(&with("clue: ‸Distnce"), "unknown value `Distnce`", "`Distance`");
    for par in ["0", "-3", "99999999999"] {
        assert_error(&with(&format!("par: ‸{par}")), "from 1 to 1000000", "three stars");
    }
    let warnings = |text: String| {
        let lints = Document::from_bytes("test", text.into()).unwrap().lint();
        lints.into_iter().map(|lint| lint.message).collect::<Vec<_>>()
    };
    assert_eq!(warnings(with("par: 3")), ["nobody can meet a par of 3: the best route takes 4"]);
    assert!(warnings(with("par: 4")).is_empty());
    assert_eq!(
        warnings(with("clue: Beacon").replace('G', ".")),
        ["the clue has no goal to tell of"]
    );
}
