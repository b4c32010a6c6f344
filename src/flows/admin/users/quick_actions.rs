//! What an operator does to a user with nothing more to say. A row of the table is a command and a
//! route of the console.

use futures_util::future::BoxFuture;

use crate::{
    domain::{admin::Action, base::UserId, history::Caller, mail::MailTemplate},
    flows::{
        App,
        activity::withdrawal,
        admin::{AdminOutcome, AdminRefusal, permit::Permit},
        checks::{code_guesses, limits},
        login::methods::reset,
    },
};

pub struct QuickAction {
    pub action: Action,
    pub run: for<'a> fn(&'a App, &'a Caller, &'a UserId) -> BoxFuture<'a, AdminOutcome<()>>,
    /// After `anteroom user`, with its help and what it prints.
    pub command: &'static str,
    pub help: &'static str,
    pub done: &'static str,
    /// Where its button in the console posts, and what the page then says.
    pub path: &'static str,
    pub notice: &'static str,
}

pub const QUICK_ACTIONS: &[QuickAction] = &[
    QuickAction {
        action: Action::Unlock,
        run: |app, caller, id| Box::pin(unlock(app, caller, id)),
        command: "unlock",
        help: "Clear the locks from wrong passwords and codes",
        done: "The user was unlocked.",
        path: "/user/unlock",
        notice: "Unlocked. They can try again now.",
    },
    QuickAction {
        action: Action::SendReset,
        run: |app, caller, id| Box::pin(send_reset(app, caller, id)),
        command: "send-reset",
        help: "Mail a user a password reset link",
        done: "The mail is queued; the server sends it.",
        path: "/user/reset",
        notice: "The mail is on its way.",
    },
    QuickAction {
        action: Action::EndAllSessions,
        run: |app, caller, id| Box::pin(end_all_sessions(app, caller, id)),
        command: "logout",
        help: "End all of a user's sessions",
        done: "The user's sessions have ended.",
        path: "/user/logout",
        notice: "Signed out.",
    },
];

/// Clears the locks on both passwords and codes.
pub async fn unlock(app: &App, caller: &Caller, id: &UserId) -> AdminOutcome<()> {
    let (tx, permit, user) = Permit::lock_user(app, caller, Action::Unlock, id).await?;
    tx.clear_all_buckets(&limits::password_guesses(app, &user.email, None)).await?;
    code_guesses::clear(&tx, id).await?;
    permit.finish_for(tx, user).await.map(drop)
}

pub async fn send_reset(app: &App, caller: &Caller, id: &UserId) -> AdminOutcome<()> {
    let (tx, _, user) = Permit::lock_user(app, caller, Action::SendReset, id).await?;
    if user.disabled {
        return Err(AdminRefusal::Conflict("the user is disabled".to_owned()).into());
    }
    reset::mail_link(app, &tx, caller, &user, None, MailTemplate::Reset).await?;
    Ok(tx.commit().await?)
}

pub async fn end_all_sessions(app: &App, caller: &Caller, id: &UserId) -> AdminOutcome<()> {
    let (tx, permit, mut user) = Permit::lock_user(app, caller, Action::EndAllSessions, id).await?;
    withdrawal::end_sessions(app, &tx, caller, &mut user, None).await?;
    permit.finish_for(tx, user).await.map(drop)
}
