//! The reference values in `tests/data`, for unit and integration tests alike.

use std::collections::HashMap;

use super::Prime;

/// One row of a table, by column name.
pub struct Row(HashMap<String, String>);

impl Row {
    pub fn text(&self, column: &str) -> &str {
        &self.0[column]
    }

    pub fn number(&self, column: &str) -> u64 {
        self.text(column).parse().unwrap()
    }

    /// A cell that holds a list, with spaces between its numbers.
    pub fn numbers(&self, column: &str) -> Vec<u64> {
        self.text(column)
            .split_whitespace()
            .map(|number| number.parse().unwrap())
            .collect()
    }

    pub fn prime(&self) -> Prime {
        Prime::new(self.text("p").parse().unwrap()).unwrap()
    }
}

/// The rows of `tests/data/<table>.csv`.
pub fn rows(table: &str) -> impl Iterator<Item = Row> + use<> {
    let path = format!("{}/tests/data/{table}.csv", env!("CARGO_MANIFEST_DIR"));
    let rows: Vec<Row> = csv::Reader::from_path(path)
        .unwrap()
        .deserialize()
        .map(|row| Row(row.unwrap()))
        .collect();
    assert!(!rows.is_empty(), "{table} has no rows");
    rows.into_iter()
}
