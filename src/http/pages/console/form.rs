//! A page that asks before it acts, and the page that shows a secret once.

use askama::Template;
use poem::http::{Method, StatusCode};

use super::{Answer, Console, request::Halt};
use crate::{
    crypto::sha256,
    domain::base::{Timestamp, address, with_query},
    flows::admin::AdminRefusal,
    http::pages::{
        Page,
        layout::frame::{Frame, html},
    },
};

/// They say what the form is about, and come back with it.
const CARRIED: [&str; 2] = ["id", "part"];
/// The field that holds `Form::fingerprints`.
const SEEN: &str = "seen";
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
    /// For a form that overwrites something: whatever else, beside its fields, must not have changed
    /// since it was shown.
    pub basis: Option<String>,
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
}

/// Short, and the same however a browser sends the spaces and line breaks.
fn fingerprint(text: &str) -> String {
    hex::encode(&sha256(Vec::from_iter(text.split_whitespace()).join(" ")).0[..6])
}

impl Form {
    /// Replaces the secret that `basis` stands for. An earlier rotation may have left one working `until` then.
    pub fn for_rotation(self, basis: String, until: Option<Timestamp>, now: Timestamp) -> Self {
        let times = vec![
            ("24h", "For a day"),
            ("1h", "For an hour"),
            ("7d", "For a week"),
            ("0s", "Not at all: it has leaked"),
        ];
        let fields =
            vec![Field::new("overlap", "The present secret still works", Input::Choice(times))];
        let ending = |until| {
            format!(
                "The secret before the last rotation was to work until {until}. It ends at once, so check that the app has the present one."
            )
        };
        let effects = Vec::from_iter(until.filter(|until| now < *until).map(ending));
        Self { fields, effects, basis: Some(basis), is_dangerous: true, ..self }
    }

    /// Of each field as it is shown, and then of the basis.
    fn fingerprints(&self) -> Option<String> {
        let texts = self.fields.iter().map(|field| &field.value).chain([self.basis.as_ref()?]);
        Some(Vec::from_iter(texts.map(|text| fingerprint(text))).join("."))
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
        let is_outdated = self.optional(SEEN).is_some_and(|seen| Some(seen) != form.fingerprints());
        let answer = if is_outdated { Err(AdminRefusal::outdated().into()) } else { action.await };
        match answer {
            Err(Halt::Refused(status, cause)) => self.ask(form, status, Some(&cause)),
            answer => answer,
        }
    }

    pub fn ask(&self, mut form: Form, status: StatusCode, error: Option<&str>) -> Answer {
        let now_seen = form.fingerprints();
        // One that was too long to keep is empty.
        if let Some(typed) =
            self.page.typed.as_ref().filter(|typed| self.is_post() || !typed.is_empty())
        {
            let mut seen = typed.text(SEEN).split('.');
            for field in &mut form.fields {
                // What was left alone shows its present value, so that saving undoes nobody's change.
                let (value, was) = (typed.text(field.name).trim(), seen.next());
                if !matches!(field.input, Input::Hidden) && was != Some(&fingerprint(value)) {
                    field.value = value.to_owned();
                }
            }
        }
        let hidden =
            carried(&self.page).into_iter().chain(now_seen.as_deref().map(|seen| (SEEN, seen)));
        form.fields
            .extend(hidden.map(|(name, value)| Field::new(name, "", Input::Hidden).value(value)));
        Ok(html(status, &FormPage { frame: self.frame(), console: self, form: &form, error })?)
    }

    pub fn optional(&self, name: &str) -> Option<String> {
        Some(self.param(name).to_owned()).filter(|text| !text.is_empty())
    }

    /// The items of a field, which spaces, line breaks or commas part. An address may hold a comma.
    pub fn items(&self, name: &str) -> Vec<String> {
        let items =
            self.param(name).split_whitespace().flat_map(|piece| match piece.contains(":/") {
                true => address::split_list(piece),
                false => piece.split(',').collect(),
            });
        items.filter(|item| !item.is_empty()).map(str::to_owned).collect()
    }

    pub fn is_ticked(&self, name: &str) -> bool {
        !self.param(name).is_empty()
    }

    pub fn overlap(&self) -> Result<std::time::Duration, Halt> {
        crate::domain::base::parse_duration(self.param("overlap"))
            .map_err(|_| super::request::invalid("choose an overlap"))
    }
}
