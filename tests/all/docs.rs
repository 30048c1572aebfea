//! Every level that the docs show is one that works.

use std::{fs, path::Path};

use crate::program::{folder_with, run_in};

fn examples_in(page: &str) -> Vec<String> {
    let mut lines = page.lines();
    let mut examples = Vec::new();
    while lines.any(|line| line.trim() == "```ron") {
        let example: Vec<&str> = lines.by_ref().take_while(|line| line.trim() != "```").collect();
        examples.push(example.join("\n"));
    }
    examples
}

#[test]
fn every_ron_example_checks_clean_and_runs_to_its_end() {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs");
    let mut pages_with_examples = Vec::new();
    for entry in fs::read_dir(docs).unwrap().map(Result::unwrap) {
        if entry.path().extension().is_none_or(|extension| extension != "md") {
            continue;
        }
        let page = entry.file_name().into_string().unwrap();
        for example in examples_in(&fs::read_to_string(entry.path()).unwrap()) {
            let folder = folder_with(&[("a.ron", &example)]);
            for command in ["check a.ron", "run a.ron --sensors grid"] {
                let result = run_in(folder.path(), command);
                assert_eq!((result.status, result.err.as_str()), (0, ""), "{page}:\n{example}");
            }
            pages_with_examples.push(page.clone());
        }
    }
    for page in ["first-level.md", "levels.md"] {
        assert!(pages_with_examples.iter().any(|found| found == page), "{page}");
    }
}
