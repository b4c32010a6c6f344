//! Looking up what became of someone's mail.

use crate::{
    domain::{
        account::Email,
        base::{Timestamp, UserId},
        mail::MailRecord,
    },
    flows::{
        App,
        admin::{AdminOutcome, AdminRefusal},
        delivery::merged_notices,
    },
};

const NEWEST: i64 = 200;

pub async fn of_user(app: &App, id: &UserId, now: Timestamp) -> AdminOutcome<Vec<MailRecord>> {
    list(app, Some(id), &super::get(app, id).await?.email, now).await
}

/// It need not have an account: a sign-up link goes out before there is one.
pub async fn of_address(app: &App, email: &str, now: Timestamp) -> AdminOutcome<Vec<MailRecord>> {
    let email = Email::parse(email)
        .map_err(|_| AdminRefusal::Invalid("email is not an address".to_owned()))?;
    let user = app.store.user_by_email(&email).await?;
    list(app, user.as_ref().map(|user| &user.id), &email, now).await
}

async fn list(
    app: &App,
    user: Option<&UserId>,
    email: &Email,
    now: Timestamp,
) -> AdminOutcome<Vec<MailRecord>> {
    let mut records = match user {
        Some(user) => merged_notices::as_records(app, user).await?,
        None => Vec::new(),
    };
    records.extend(app.store.mail_records(user, email, NEWEST).await?);
    Ok(records
        .into_iter()
        .map(|record| MailRecord { state: record.state_at(now), ..record })
        .collect())
}
