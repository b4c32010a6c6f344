//! The page that stands between a form and its mail during a surge. It sends the same form again.

use std::time::Duration;

use askama::Template;
use poem::http::StatusCode;

use crate::http::{
    pages::layout::{
        frame::{Frame, html},
        page::Page,
    },
    reply::{Reply, set_retry_after},
};

#[derive(Template)]
#[template(path = "login/work.html")]
struct Work<'a> {
    frame: Frame<'a>,
    action: &'a str,
    fields: Vec<(&'static str, &'a str)>,
    challenge: &'a str,
    wait: Duration,
}

impl Page {
    pub(super) fn ask_for_work(&self, challenge: &str, wait: Duration) -> Reply {
        let given = |name| Some((name, self.params.get(name)?));
        let fields = ["email", "arrival"].into_iter().filter_map(given).collect();
        let work = Work {
            frame: self.frame(),
            action: self.request.uri().path(),
            fields,
            challenge,
            wait,
        };
        let mut response = html(StatusCode::TOO_MANY_REQUESTS, &work)?;
        set_retry_after(&mut response, wait);
        Ok(response)
    }
}
