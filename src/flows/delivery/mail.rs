//! Putting mail in the outbox, in the transaction that gives the reason for it.

use std::time::Duration;

use askama::Template;

use super::outbox::{self, Envelope};
use crate::{
    config::Brand,
    domain::{
        email::Email,
        event::Caller,
        failure::Fault,
        id::UserId,
        limit::site_of,
        mail_record::{MailRecord, MailState},
        mail_template::{MailTemplate, Wording},
        time::days,
        user::User,
    },
    flows::{App, activity::device::browser_name},
    outbound::mail::Mail,
    store::{Queue, Tx},
};

/// How long we keep trying to send mail that has no link to expire.
pub(super) const NOTICE_LIFETIME: Duration = days(3);

/// Anybody can cause mail to an address, so its record must not last.
const RECORD_WITHOUT_USER: Duration = days(1);

pub struct Recipient<'a> {
    pub email: &'a Email,
    pub user_id: Option<&'a UserId>,
}

impl<'a> From<&'a User> for Recipient<'a> {
    fn from(user: &'a User) -> Self {
        Self { email: &user.email, user_id: Some(&user.id) }
    }
}

impl<'a> From<&'a Email> for Recipient<'a> {
    fn from(email: &'a Email) -> Self {
        Self { email, user_id: None }
    }
}

#[derive(Template)]
#[template(path = "mail/layout.html")]
struct Html<'a> {
    brand: &'a Brand,
    logo: Option<String>,
    wording: &'a Wording,
    origin: &'a str,
}

#[derive(Template)]
#[template(path = "mail/layout.txt")]
struct Text<'a> {
    brand: &'a Brand,
    wording: &'a Wording,
    origin: &'a str,
}

pub(in crate::flows) async fn send(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    to: Recipient<'_>,
    template: MailTemplate,
    link: Option<(String, Duration)>,
) -> Result<(), Fault> {
    let brand = &app.settings.brand;
    let lifetime = link.as_ref().map_or(NOTICE_LIFETIME, |(_, lasts)| *lasts);
    let is_awaited = template.is_awaited();
    let wording = &template.wording(&brand.name, link);
    let origin = &origin_of(app, caller);
    let logo = brand.logo.as_ref().map(|logo| app.settings.issuer.at(&logo.path()));
    let mail = Mail {
        to: to.email.clone(),
        subject: wording.subject.clone(),
        text: Text { brand, wording, origin }.render().map_err(Fault::internal)?,
        html: Html { brand, logo, wording, origin }.render().map_err(Fault::internal)?,
    };
    let recipient = app.vault.pseudonym(to.email.as_str());
    let site = caller.ip.filter(|_| caller.operator.is_none()).map(site_of);
    let origin = site.map(|site| app.vault.pseudonym(&site.to_string()));
    let envelope = Envelope { queue: Queue::Mail, recipient, origin, is_awaited, lifetime };
    let record = MailRecord {
        id: outbox::enqueue(app, tx, envelope, &mail, caller.now).await?,
        user_id: to.user_id.cloned(),
        to: mail.to,
        subject: mail.subject,
        state: MailState::Waiting,
        problem: None,
        tries: 0,
        created_at: caller.now,
        tried_at: None,
        gives_up_at: caller.now + lifetime,
    };
    let kept_for = to.user_id.map_or(RECORD_WITHOUT_USER, |_| app.settings.lifetimes.history);
    tx.insert_mail_record(&record, caller.now + kept_for).await
}

pub(super) fn origin_of(app: &App, caller: &Caller) -> String {
    match caller.ip.filter(|_| caller.operator.is_none()) {
        Some(ip) => format!(
            "From {} at {}, on {}.",
            browser_name(caller.user_agent.as_deref()),
            app.places.describe(&ip.to_string()),
            caller.now
        ),
        None if caller.operator.is_none() => format!("Sent on {}.", caller.now),
        None => format!("By an administrator, on {}.", caller.now),
    }
}
