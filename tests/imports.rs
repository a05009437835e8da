//! A test that imports run one way, in the order of the table in `docs/architecture.md`.

use std::{fs, path::Path};

#[rustfmt::skip]
const ORDER: [&str; 16] = [
    "quote", "arith", "notation", "proof", "method", "sieve", "run",
    "curves", "files", "cluster", "figure", "talk", "example", "system", "ui", "cli",
];

/// The source of the file at `path`, or of all that are under it.
fn source(path: &Path) -> String {
    if path.is_dir() {
        let entries = fs::read_dir(path).unwrap();
        entries
            .map(|entry| source(&entry.unwrap().path()))
            .collect()
    } else {
        fs::read_to_string(path).unwrap()
    }
}

/// The first name of each path in the tree at the front of `text`: a and c for `{a::b, c::{d, e}}`.
fn roots(text: &str) -> Vec<&str> {
    let mut starts = vec![text];
    let mut depth = 0;
    for (at, c) in text.char_indices() {
        depth += i32::from(c == '{') - i32::from(c == '}');
        if depth == 0 {
            break;
        } else if depth == 1 && matches!(c, '{' | ',') {
            starts.push(text[at + 1..].trim_start());
        }
    }
    let names = starts
        .into_iter()
        .filter_map(|start| start.split(|c: char| !c.is_alphabetic()).next());
    names.collect()
}

#[test]
fn a_module_imports_only_from_those_before_it() {
    assert!(roots("{a::b, c::{d, e}}; f, g").ends_with(&["a", "c"]));
    for (index, module) in ORDER.into_iter().enumerate() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("src")
            .join(module);
        let path = if folder.is_dir() {
            folder
        } else {
            folder.with_extension("rs")
        };
        for tree in source(&path).split("crate::").skip(1) {
            for root in roots(tree) {
                assert!(
                    !ORDER[index + 1..].contains(&root),
                    "{module} imports from {root}"
                );
            }
        }
    }
}
