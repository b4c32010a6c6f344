//! Putting mail in the outbox, in the transaction that gives the reason for it.

use std::time::Duration;

use askama::Template;
use url::Url;

use super::{outbox, outbox::Envelope};
use crate::{
    config::Brand,
    domain::{
        account::{Email, User},
        base::{Fault, Issuer, UserId, days, language::Preference, limit::site_of},
        history::Caller,
        mail::{MailRecord, MailState, MailTemplate},
    },
    flows::{App, activity::device::Device},
    language::{Wording, Words},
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
    pub language: Option<&'a Preference>,
}

impl<'a> From<&'a User> for Recipient<'a> {
    fn from(user: &'a User) -> Self {
        Self { email: &user.email, user_id: Some(&user.id), language: user.language.as_ref() }
    }
}

impl<'a> From<&'a Email> for Recipient<'a> {
    fn from(email: &'a Email) -> Self {
        Self { email, user_id: None, language: None }
    }
}

#[derive(Template)]
#[template(path = "mail/layout.html")]
struct Html<'a> {
    brand: &'a Brand,
    words: &'a Words,
    issuer: &'a Issuer,
    wording: &'a Wording,
    origin: &'a str,
    links: &'a [(String, &'a Url)],
}

#[derive(Template)]
#[template(path = "mail/layout.txt")]
struct Text<'a> {
    brand: &'a Brand,
    words: &'a Words,
    wording: &'a Wording,
    origin: &'a str,
    links: &'a [(String, &'a Url)],
}

pub(in crate::flows) async fn send(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    to: Recipient<'_>,
    template: MailTemplate,
    link: Option<(String, Duration)>,
) -> Result<(), Fault> {
    enqueue(app, tx, caller, to, template, link).await.map(drop)
}

/// Returns the mail's id.
pub(super) async fn enqueue(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    to: Recipient<'_>,
    template: MailTemplate,
    link: Option<(String, Duration)>,
) -> Result<String, Fault> {
    let brand = &app.settings.brand;
    let lifetime = link.as_ref().map_or(NOTICE_LIFETIME, |(_, lasts)| *lasts);
    let is_awaited = template.is_awaited();
    let words = &app.words(language_for(caller, &to, is_awaited));
    let wording = &words.mail(template, link);
    let (origin, issuer) = (&origin_of(app, words, caller), &app.settings.issuer);
    let links = &brand.links(words);
    let mail = Mail {
        to: to.email.clone(),
        subject: wording.subject.clone(),
        text: Text { brand, words, wording, origin, links }.render().map_err(Fault::internal)?,
        html: Html { brand, words, issuer, wording, origin, links }
            .render()
            .map_err(Fault::internal)?,
    };
    let recipient = app.vault.pseudonym(to.email.as_str());
    let site = caller.ip.filter(|_| !caller.is_operator()).map(site_of);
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
    tx.insert_mail_record(&record, caller.now + kept_for).await?;
    Ok(record.id)
}

/// Whoever causes a notice may be an intruder, so they have no say in its language.
fn language_for<'a>(
    caller: &'a Caller,
    to: &Recipient<'a>,
    is_awaited: bool,
) -> Option<&'a Preference> {
    let asker = caller.own_language().filter(|_| is_awaited);
    asker.filter(|language| language.is_chosen).or(to.language).or(asker)
}

pub(super) fn origin_of(app: &App, words: &Words, caller: &Caller) -> String {
    let origin = match (caller.ip, caller.is_operator()) {
        (_, true) => words.say("mail-origin-administrator"),
        (Some(ip), false) => {
            let device = Device::of(caller.user_agent.as_deref());
            words.say("mail-origin").with("device", device.at(&ip.to_string(), app, words))
        }
        (None, false) => words.say("mail-origin-none"),
    };
    origin.with("moment", words.moment(caller.now)).into()
}
