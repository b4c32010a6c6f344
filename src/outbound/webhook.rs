//! Posting one signed message to a webhook's endpoint.

use std::time::Duration;

use reqwest::{Method, StatusCode, header};

use super::web::Web;

const TIMEOUT: Duration = Duration::from_secs(15);

pub struct Message<'a> {
    pub id: &'a str,
    pub seconds: i64,
    pub signatures: &'a str,
    pub body: &'a str,
}

pub struct NotTaken {
    pub problem: String,
    /// The endpoint wants no more.
    pub is_gone: bool,
    pub retry_after: Option<Duration>,
}

impl From<String> for NotTaken {
    fn from(problem: String) -> Self {
        Self { problem, is_gone: false, retry_after: None }
    }
}

pub async fn send(web: &Web, url: &str, message: Message<'_>) -> Result<(), NotTaken> {
    let reply = web.send(Method::POST, url, TIMEOUT, |post| {
        post.header(header::CONTENT_TYPE, "application/json")
            .header("webhook-id", message.id)
            .header("webhook-timestamp", message.seconds)
            .header("webhook-signature", message.signatures)
            .body(message.body.to_owned())
    });
    let reply = reply.await?;
    if reply.status.is_success() {
        return Ok(());
    }
    let asked = reply.headers.get(header::RETRY_AFTER).and_then(|value| value.to_str().ok());
    let until = |date| {
        chrono::DateTime::parse_from_rfc2822(date).ok()?.timestamp().checked_sub(message.seconds)
    };
    let seconds =
        asked.and_then(|asked| asked.parse().ok().or_else(|| until(asked)?.try_into().ok()));
    let hint = if reply.status.is_redirection() { ", and no redirect is followed" } else { "" };
    Err(NotTaken {
        problem: format!("status {}{hint}", reply.status),
        is_gone: reply.status == StatusCode::GONE,
        retry_after: seconds.map(Duration::from_secs),
    })
}
