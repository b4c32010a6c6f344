//! Results, as tables for people or as JSON for programs.

use std::io::{ErrorKind, Write};

use comfy_table::{Table, presets::NOTHING};
use serde_json::{Value, json};

#[derive(Clone, Copy)]
pub struct Output {
    pub json: bool,
}

/// Named values, in the order that a person should read them.
pub type Record = Vec<(String, Value)>;

macro_rules! record {
    ($($name:literal: $value:expr),* $(,)?) => {
        vec![$(($name.to_owned(), serde_json::json!($value))),*]
    };
}
pub(super) use record;

impl Output {
    /// One `name: value` line for each value that is there.
    pub fn record(self, record: Record) -> anyhow::Result<()> {
        if self.json {
            return print(&format!("{:#}", as_json(record)));
        }
        let shown = record
            .iter()
            .map(|(name, value)| (name, cell(value)))
            .filter(|(_, text)| !text.is_empty());
        print(&shown.map(|(name, text)| format!("{name}: {text}")).collect::<Vec<_>>().join("\n"))
    }

    /// JSON gets the whole records; the table, just `columns`.
    pub fn list(self, columns: &[&str], records: Vec<Record>) -> anyhow::Result<()> {
        if self.json {
            return print(&format!("{:#}", records.into_iter().map(as_json).collect::<Value>()));
        }
        let mut table = Table::new();
        table.load_style(NOTHING).set_header(columns.iter().map(|name| name.to_uppercase()));
        for record in records {
            let record = as_json(record);
            table.add_row(columns.iter().map(|name| cell(&record[name])));
        }
        for column in table.column_iter_mut() {
            column.set_padding((0, 2));
        }
        print(&table.trim_fmt())
    }

    pub fn done(self, message: &str) -> anyhow::Result<()> {
        if self.json { print(&json!({ "done": message }).to_string()) } else { print(message) }
    }
}

fn as_json(record: Record) -> Value {
    record.into_iter().filter(|(_, value)| !value.is_null()).collect()
}

/// Without control characters: a user's text must not steer the operator's terminal.
fn cell(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.replace(char::is_control, " "),
        Value::Array(items) => items.iter().map(cell).collect::<Vec<_>>().join(", "),
        Value::Object(members) => {
            let described = members.iter().map(|(name, value)| {
                let text =
                    if value.is_object() { format!("{{{}}}", cell(value)) } else { cell(value) };
                format!("{}={text}", name.replace(char::is_control, " "))
            });
            described.collect::<Vec<_>>().join(" ")
        }
        other => other.to_string(),
    }
}

/// A reader that has seen enough, such as `head`, is no error.
pub fn print(text: &str) -> anyhow::Result<()> {
    match writeln!(std::io::stdout(), "{text}") {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}
