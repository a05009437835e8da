//! Lists as GP, Sage and Magma print them: `[163, 607]`, perhaps after `%1 =` and over several lines.

use super::{
    Entry,
    table::{ambiguity, could_be_several},
};

/// What follows a label such as `%1 =` or `primes :=`.
fn unlabelled(line: &str) -> &str {
    match line.split_once('=') {
        Some((_, rest)) if rest.trim_start().starts_with(['[', '{']) => rest.trim_start(),
        _ => line.trim_start(),
    }
}

pub(super) fn begins(line: &str) -> bool {
    unlabelled(line).starts_with(['[', '{'])
}

pub(super) fn entries(lines: &[(usize, &str)]) -> Vec<Entry> {
    let mut entries = Vec::new();
    let mut depth = 0usize;
    for &(number, line) in lines {
        let mut item = String::new();
        let mut finish = |item: &mut String| {
            let text = std::mem::take(item);
            match text.trim().trim_matches(['"', '\'']) {
                "" | "~" => {}
                text if could_be_several(text) => entries.push((number, Err(ambiguity(text)))),
                text => entries.push((number, Ok(text.to_owned()))),
            }
        };
        for c in if depth == 0 { unlabelled(line) } else { line }.chars() {
            match (c, depth) {
                ('[' | '{', 0) => depth = 1,
                (']' | '}', 1) => {
                    finish(&mut item);
                    depth = 0;
                }
                (',' | ';', 1) | (';', 0) => finish(&mut item),
                _ => {
                    match c {
                        '[' | '{' | '(' if depth > 0 => depth += 1,
                        ']' | '}' | ')' if depth > 1 => depth -= 1,
                        _ => {}
                    }
                    item.push(c);
                }
            }
        }
        finish(&mut item);
    }
    // A paste that was cut off may have been cut inside its last number.
    if let Some((_, last)) = entries.last_mut().filter(|_| depth > 0) {
        *last = Err("the list is never closed, so its last number may be cut short; add the ]".into());
    }
    entries
}
