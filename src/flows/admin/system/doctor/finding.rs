//! What one check found.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Health {
    Ok,
    Warning,
    Failed,
}

#[derive(Serialize)]
pub struct Finding {
    pub check: &'static str,
    pub health: Health,
    pub detail: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fix: Option<&'static str>,
}

impl Finding {
    pub fn of(check: &'static str, result: Result<&str, String>, fix: &'static str) -> Self {
        match result {
            Ok(detail) => Self { check, health: Health::Ok, detail: detail.to_owned(), fix: None },
            Err(detail) => Self { check, health: Health::Failed, detail, fix: Some(fix) },
        }
    }

    /// "Mail outbox: nothing is late".
    pub fn in_a_line(&self) -> String {
        let (first, rest) = self.check.split_at(1);
        format!("{}{rest}: {}", first.to_uppercase(), self.detail)
    }

    pub(super) fn warning(check: &'static str, detail: &str, fix: &'static str) -> Self {
        Self { check, health: Health::Warning, detail: detail.to_owned(), fix: Some(fix) }
    }
}
