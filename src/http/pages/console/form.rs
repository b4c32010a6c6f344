//! A page that asks before it acts, and the page that shows a secret once.

use askama::Template;
use poem::http::{Method, StatusCode};

use super::{Answer, Console, request::Halt};
use crate::{
    domain::params::with_query,
    http::pages::{
        Page,
        frame::{Frame, html},
    },
};

/// They say what the form is about, and come back with it.
const CARRIED: [&str; 2] = ["id", "part"];
const MAX_CARRIED_BYTES: usize = 1500;

pub enum Input {
    Text,
    OptionalText,
    Lines,
    Tick,
    /// In UTC.
    Time,
    /// Each value with its label.
    Choice(Vec<(&'static str, &'static str)>),
    Hidden,
}

pub struct Field {
    name: &'static str,
    label: &'static str,
    hint: &'static str,
    input: Input,
    value: String,
}

#[derive(Default)]
pub struct Form {
    pub title: String,
    pub lead: String,
    /// What will happen, as a list.
    pub effects: Vec<String>,
    pub fields: Vec<Field>,
    pub button: &'static str,
    pub is_dangerous: bool,
    /// Where Cancel leads.
    pub back: String,
}

#[derive(Template)]
#[template(path = "console/form.html")]
struct FormPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    form: &'a Form,
    error: Option<&'a str>,
}

impl Field {
    pub fn new(name: &'static str, label: &'static str, input: Input) -> Self {
        Self { name, label, hint: "", input, value: String::new() }
    }

    pub fn hint(self, hint: &'static str) -> Self {
        Self { hint, ..self }
    }

    pub fn value(self, value: impl ToString) -> Self {
        Self { value: value.to_string(), ..self }
    }

    pub fn tick(name: &'static str, label: &'static str, is_on: bool) -> Self {
        Self::new(name, label, Input::Tick).value(if is_on { "on" } else { "" })
    }

    /// How long an old secret lives on.
    pub fn overlap() -> Self {
        let times = vec![
            ("24h", "For a day"),
            ("1h", "For an hour"),
            ("7d", "For a week"),
            ("0s", "Not at all: it has leaked"),
        ];
        Self::new("overlap", "The old secret still works", Input::Choice(times))
    }
}

/// Where this form is shown.
pub fn address_of_form(page: &Page) -> String {
    let carried = carried(page).into_iter().filter(|(_, value)| value.len() <= MAX_CARRIED_BYTES);
    with_query(page.request.uri().path(), &Vec::from_iter(carried))
}

fn carried(page: &Page) -> Vec<(&'static str, &str)> {
    CARRIED.into_iter().filter_map(|name| Some((name, page.params.get(name)?))).collect()
}

impl Console {
    pub fn is_post(&self) -> bool {
        self.page.request.method() == Method::POST
    }

    /// Shows the form, or runs `action` if this is its answer. A refusal brings the form back as
    /// it was filled in.
    pub async fn submit(&self, form: Form, action: impl Future<Output = Answer>) -> Answer {
        if !self.is_post() {
            return self.ask(form, StatusCode::OK, None);
        }
        match action.await {
            Err(Halt::Refused(status, cause)) => self.ask(form, status, Some(&cause)),
            answer => answer,
        }
    }

    pub fn ask(&self, mut form: Form, status: StatusCode, error: Option<&str>) -> Answer {
        if let Some(typed) = &self.page.typed {
            for field in
                form.fields.iter_mut().filter(|field| !matches!(field.input, Input::Hidden))
            {
                field.value = typed.text(field.name).trim().to_owned();
            }
        }
        let carried = carried(&self.page).into_iter();
        form.fields
            .extend(carried.map(|(name, value)| Field::new(name, "", Input::Hidden).value(value)));
        Ok(html(status, &FormPage { frame: self.frame(), console: self, form: &form, error })?)
    }

    pub fn optional(&self, name: &str) -> Option<String> {
        Some(self.param(name).to_owned()).filter(|text| !text.is_empty())
    }

    /// The items of a field, which spaces or line breaks part.
    pub fn items(&self, name: &str) -> Vec<String> {
        self.param(name).split_whitespace().map(str::to_owned).collect()
    }

    pub fn is_ticked(&self, name: &str) -> bool {
        !self.param(name).is_empty()
    }

    pub fn overlap(&self) -> Result<std::time::Duration, Halt> {
        crate::domain::time::parse_duration(self.param("overlap"))
            .map_err(|_| super::request::invalid("choose an overlap"))
    }
}
