//! What became of someone's mail.

use poem::web::Data;
use poem_openapi::{
    Object, OpenApi,
    param::{Path, Query},
    payload::Json,
};

use crate::{
    domain::{
        base::{Timestamp, UserId},
        mail::MailRecord,
    },
    flows::admin::users::mail_records,
    http::admin::{
        Operator, Tag,
        problem::Answer,
        schema::{Time, example},
    },
};

/// A mail, without its text or its link.
#[derive(Object)]
#[oai(example, skip_serializing_if_is_none)]
struct Mail {
    /// The log and the Message-ID have it too. A notice that waits to be merged has `held`.
    id: String,
    to: String,
    subject: String,
    /// `waiting`, `sent`, `refused` or `expired`. Sent means that the mail server took it.
    state: String,
    /// Why the last try failed.
    problem: Option<String>,
    tries: i64,
    created_at: Time,
    tried_at: Option<Time>,
}

example!(Mail, {
    "id": "0f8e6c1d2b3a49588776655443322110", "to": "ada@example.com", "subject": "Reset your Anteroom password",
    "state": "refused", "problem": "550 5.1.1 No such user", "tries": 1,
    "created_at": "2026-01-05T09:30:00Z", "tried_at": "2026-01-05T09:30:01Z",
});

#[derive(Object)]
struct MailList {
    items: Vec<Mail>,
}

fn listed(records: Vec<MailRecord>) -> Json<MailList> {
    let items = records.into_iter().map(|record| Mail {
        id: record.id,
        to: record.to.to_string(),
        subject: record.subject,
        state: record.state.into_str().to_owned(),
        problem: record.problem,
        tries: record.tries,
        created_at: record.created_at.utc(),
        tried_at: record.tried_at.map(Timestamp::utc),
    });
    Json(MailList { items: items.collect() })
}

pub struct Api;

#[OpenApi(prefix_path = "/admin/v1", tag = "Tag::Users")]
impl Api {
    /// List a user's mail
    ///
    /// The newest 200, newest first.
    #[oai(path = "/users/:id/mail", method = "get", operation_id = "listUserMail")]
    async fn of_user(&self, by: Data<&Operator>, id: Path<String>) -> Answer<Json<MailList>> {
        Ok(listed(mail_records::of_user(&by.app, &UserId(id.0), by.caller.now).await?))
    }

    /// List the mail to an address
    ///
    /// The same, also for an address that has no account yet. That mail is kept for a day.
    #[oai(path = "/mail", method = "get", operation_id = "listMail")]
    async fn of_address(
        &self,
        by: Data<&Operator>,
        email: Query<String>,
    ) -> Answer<Json<MailList>> {
        Ok(listed(mail_records::of_address(&by.app, &email, by.caller.now).await?))
    }
}
