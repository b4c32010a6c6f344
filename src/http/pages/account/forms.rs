//! Changing the address or the password, and deleting the account. Each asks for its proof
//! before it shows its form, so that nothing is typed in vain.

use askama::Template;

use std::time::Duration;

use super::{Subject, done, needs_sign_in, refused};
use crate::{
    domain::account::{Email, Refusal, Sensitivity},
    flows::account::{Owner, deletion, email, overview, profile},
    http::{
        pages::{
            Page,
            layout::{
                check_mail::Reason, conclusion::Conclusion, frame::Frame, page::settle, signals,
            },
        },
        reply::Reply,
    },
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Change {
    Email,
    Password,
    Delete,
}

impl Change {
    fn path(self) -> &'static str {
        match self {
            Self::Email => "/account/email",
            Self::Password => "/account/password",
            Self::Delete => "/account/delete",
        }
    }
}

#[derive(Template)]
#[template(path = "account/form.html")]
struct Form<'a> {
    frame: Frame<'a>,
    change: Change,
    owner: Owner,
    pending_address: Option<Email>,

    /// For how long the evidence of approvals outlasts a deletion, if there is any.
    evidence_kept: Option<Duration>,
}

async fn form(page: &Page, change: Change, refusal: Option<Refusal>) -> Reply {
    if let Some(refusal) = refusal.clone().filter(needs_sign_in) {
        return refused(page, refusal, change.path()).await;
    }
    let need = match change {
        Change::Password => Sensitivity::NewPassword,
        _ => Sensitivity::FullProof,
    };
    match settle(Owner::find(page.app(), &page.visit, Some(need)).await)? {
        Ok(owner)
            if change == Change::Delete
                && let Some(obstacle) = deletion::obstacle(page.app(), &owner.user).await? =>
        {
            refused(page, obstacle, change.path()).await
        }
        Ok(owner) => {
            let frame = page.frame().refusing(refusal.as_ref());

            let has_evidence = change == Change::Delete
                && overview::has_approvals(page.app(), &owner.user.id).await?;
            let evidence_kept = has_evidence.then_some(page.app().settings.lifetimes.approval);
            let held =
                overview::holdings(page.app(), &owner.user.id, page.visit.caller.now).await?;
            page.render(
                &Form {
                    frame,
                    change,
                    owner,
                    pending_address: held.pending_address,
                    evidence_kept,
                },
                refusal.as_ref(),
            )
        }
        Err(refusal) => refused(page, refusal, change.path()).await,
    }
}

pub async fn show_email(page: Page) -> Reply {
    form(&page, Change::Email, None).await
}

pub async fn change_email(page: Page) -> Reply {
    match settle(email::request_change(page.app(), &page.visit, page.params.text("email")).await)? {
        Ok(mailing) => page.check_mail(mailing, Reason::NewAddress),
        Err(refusal) => form(&page, Change::Email, Some(refusal)).await,
    }
}

pub async fn show_password(page: Page) -> Reply {
    form(&page, Change::Password, None).await
}

pub async fn change_password(page: Page) -> Reply {
    let (password, again) = (page.password("password"), page.password("password_confirmation"));
    match settle(profile::change_password(page.app(), &page.visit, &password, &again).await)? {
        Ok(cookie) => {
            Ok(page.with_session(done(&page, Subject::Security, "password-changed"), Some(&cookie)))
        }
        Err(refusal) => form(&page, Change::Password, Some(refusal)).await,
    }
}

pub async fn show_deletion(page: Page) -> Reply {
    form(&page, Change::Delete, None).await
}

pub async fn delete(page: Page) -> Reply {
    match settle(deletion::delete_own(page.app(), &page.visit).await)? {
        Ok(user) => {
            let conclusion = Conclusion::Deleted(signals::of_deleted_account(&page, &user));
            Ok(page.without_session(page.conclude(conclusion)?))
        }
        Err(refusal) => form(&page, Change::Delete, Some(refusal)).await,
    }
}
