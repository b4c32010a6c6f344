//! Telling an owner that their account has changed.

use super::{links, mail, merged_notices};
use crate::{
    domain::{
        account::{Credential, Email, Name, UpstreamAccount, User, recovery::Loss},
        base::Fault,
        history::{Caller, Detail, Event, EventKind},
        mail::{Change, MailTemplate, link::Purpose},
    },
    flows::{App, Outcome, activity::history, checks::limits, delivery::mail::Recipient},
    store::Tx,
};

/// Enters a change in the history, with the name of what it was done to, and words it for a notice.
async fn record(
    app: &App,
    tx: &Tx,
    (caller, user): (&Caller, &User),
    kind: EventKind,
    name: Option<&Name>,
) -> Result<Change, Fault> {
    let event =
        Event { detail: name.map(|name| Detail::Text(name.to_string())), ..caller.event(kind) };
    history::record(app, tx, event.user(&user.id)).await?;
    let words = app.words_for(user);
    let particulars = Vec::from_iter(name.map(|name| words.named_in_mail(name.as_str())));
    Ok(Change { what: words.event(&kind), particulars })
}

/// Enters a change of credentials in the history and tells the owner.
pub(in crate::flows) async fn announce(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    kind: EventKind,
) -> Result<(), Fault> {
    announce_named(app, tx, (caller, user), kind, None).await
}

pub(in crate::flows) async fn announce_named(
    app: &App,
    tx: &Tx,
    (caller, user): (&Caller, &User),
    kind: EventKind,
    name: Option<&Name>,
) -> Result<(), Fault> {
    let change = record(app, tx, (caller, user), kind, name).await?;
    tell_of_change(app, tx, caller, user, change).await
}

/// The same for a recovery code that was used, with how many are left.
pub(in crate::flows) async fn announce_recovery_code(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
) -> Result<(), Fault> {
    let mut change = record(app, tx, (caller, user), EventKind::RecoveryCodeUsed, None).await?;
    let left = usize::try_from(tx.recovery_codes_left(&user.id).await?).unwrap_or_default();
    change.particulars.push(app.words_for(user).say("codes-left").count(left).into());
    tell_of_change(app, tx, caller, user, change).await
}

/// The same for a passkey or the authenticator, which a reset would not remove.
pub(in crate::flows) async fn announce_factor(
    app: &App,
    tx: &Tx,
    of: (&Caller, &User),
    added: Credential,
    name: Option<&Name>,
) -> Result<(), Fault> {
    let kind =
        if added == Credential::Code { EventKind::TotpEnabled } else { EventKind::PasskeyAdded };
    let change = record(app, tx, of, kind, name).await?;
    tell_of_new_access(app, tx, of, change, Some(added)).await
}

/// The same for a link to a provider, made or removed, with the provider's name.
pub(in crate::flows) async fn announce_link(
    app: &App,
    tx: &Tx,
    (caller, user): (&Caller, &User),
    account: &UpstreamAccount,
    is_linked: bool,
) -> Result<(), Fault> {
    let kind = if is_linked { EventKind::ProviderLinked } else { EventKind::ProviderUnlinked };
    let name = app.provider_name(&account.provider);
    history::record(app, tx, caller.event(kind).user(&user.id).text(&name)).await?;
    let change = app.words_for(user).link_changed(&name, is_linked).to_string().into();
    if !is_linked {
        return tell_of_change(app, tx, caller, user, change).await;
    }
    let added = Credential::Upstream(account.clone());
    tell_of_new_access(app, tx, (caller, user), change, Some(added)).await
}

/// The same for a credential that has been taken away.
pub(in crate::flows) async fn announce_removal(
    app: &App,
    tx: &Tx,
    (caller, user): (&Caller, &User),
    credential: &Credential,
    name: Option<&Name>,
) -> Result<(), Fault> {
    let change = match credential {
        Credential::Upstream(account) => {
            return announce_link(app, tx, (caller, user), account, false).await;
        }
        Credential::Password => EventKind::PasswordRemoved,
        Credential::Code => EventKind::TotpDisabled,
        Credential::Passkey(_) => EventKind::PasskeyRemoved,
        Credential::Mailbox(_) => EventKind::EmailChanged,
    };
    announce_named(app, tx, (caller, user), change, name).await
}

/// The new address has just been confirmed, unless an operator chose it.
pub(in crate::flows) async fn tell_of_move(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    old: &Email,
) -> Result<(), Fault> {
    let template = MailTemplate::AddressChanged { to: user.email.clone() };
    mail::send(app, tx, caller, Recipient { email: old, ..user.into() }, template, None).await?;
    if caller.is_operator() {
        tell_of_change(
            app,
            tx,
            caller,
            user,
            app.words_for(user).event(&EventKind::EmailChanged).into(),
        )
        .await?;
    }
    Ok(())
}

async fn tell_of_change(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    change: Change,
) -> Result<(), Fault> {
    if caller.is_operator() {
        let template = MailTemplate::ByAdministrator(change);
        return mail::send(app, tx, caller, user.into(), template, None).await;
    }
    if merged_notices::holds_back(app, tx, caller, user, &change.what).await? {
        return Ok(());
    }
    let recovery = app.settings.issuer.at("/forgot-password");
    let template = MailTemplate::SecurityChange { change, recovery };
    mail::send(app, tx, caller, user.into(), template, None).await
}

/// With the way in that was `added`, unless it is access that any report ends.
pub(in crate::flows) async fn tell_of_new_access(
    app: &App,
    tx: &Tx,
    (caller, user): (&Caller, &User),
    change: Change,
    added: Option<Credential>,
) -> Result<(), Fault> {
    if merged_notices::holds_back(app, tx, caller, user, &change.what).await? {
        return Ok(());
    }
    let template = MailTemplate::NewAccess { change, wait: added.as_ref().and_then(Loss::of) };
    links::mail(app, tx, caller, user.into(), Purpose::to_report(Vec::from_iter(added)), template)
        .await
}

pub(in crate::flows) async fn tell_of_new_browser(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
) -> Result<(), Fault> {
    let what = app.words_for(user).say("notice-new-browser").to_string();
    if merged_notices::holds_back(app, tx, caller, user, &what).await? {
        return Ok(());
    }
    links::mail(app, tx, caller, user.into(), Purpose::NotMe, MailTemplate::NewBrowser).await
}

/// It needs no merging, since each warning takes twice the guesses of the last.
pub(in crate::flows) async fn warn_of_guessing(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
) -> Result<(), Fault> {
    history::record(app, tx, caller.event(EventKind::PasswordsGuessed).user(&user.id)).await?;
    let template =
        MailTemplate::PasswordsGuessed { security: app.settings.issuer.at("/account/security") };
    mail::send(app, tx, caller, user.into(), template, None).await
}

/// Until now the mailbox was the best proof there was, so it can take this passkey back.
pub(in crate::flows) async fn announce_first_passkey(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    user: &User,
    name: &Name,
) -> Outcome<()> {
    limits::count_first_passkey(app, tx, &user.id, caller.now).await?;
    let change = record(app, tx, (caller, user), EventKind::PasskeyAdded, Some(name)).await?;
    let (purpose, template) = (Purpose::NotMyPasskey, MailTemplate::FirstPasskey(change));
    Ok(links::mail(app, tx, caller, user.into(), purpose, template).await?)
}
