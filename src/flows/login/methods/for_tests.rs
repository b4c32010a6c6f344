//! A sign-in with no proof, for an app's own tests. Only `anteroom dev` has a route to it.

use serde::Deserialize;
use serde_json::Value;

use crate::{
    crypto::{random_id, sha256},
    domain::{
        account::{AcceptedTerms, Authentication, Credential, Level, Password, Refusal, User},
        base::{Failure, Fault, UserId},
        history::Caller,
        organization::{MEMBER, parse_slug},
    },
    flows::{
        App, Visit,
        admin::{
            AdminOutcome, AdminRefusal,
            users::{self, MetadataPatch, Naming, NewUser, UserChanges},
        },
        login::{Progress, TrackedAttempt, advance},
        organization::{
            lifecycle::{self, Changes},
            members,
            roles::{self, Saving},
        },
    },
};
use serde_json::json;

/// Of a user who exists, what is left out stays, and so does the password.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TestUser {
    email: String,
    name: Option<String>,
    password: String,
    roles: Option<Vec<String>>,
    metadata: Option<Value>,
    private_metadata: Option<Value>,
    #[serde(default)]
    level: Level,
    #[serde(default)]
    organizations: Vec<TestMembership>,
}

/// An organization that does not exist yet is made, with an owner of its own.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
struct TestMembership {
    slug: String,
    name: Option<String>,
    roles: Option<Vec<String>>,
    /// They come as one more role.
    #[serde(default)]
    permissions: Vec<String>,
    min_level: Option<Level>,
}

pub async fn sign_in(
    app: &App,
    visit: &Visit,
    mut wanted: TestUser,
) -> AdminOutcome<(User, Progress)> {
    let (now, level) = (visit.caller.now, wanted.level);
    let (host, memberships) =
        (Caller::on_the_host("anteroom dev", now), std::mem::take(&mut wanted.organizations));
    let id = provide(app, &host, wanted).await?.id;
    for membership in memberships {
        seat(app, &host, &id, membership).await?;
    }
    let tx = app.store.begin().await?;
    let mut user = tx.lock_user(&id).await?.ok_or(Refusal::NotFound)?;
    let due = app.settings.brand.terms_version.clone();
    if let Some(version) = due.filter(|version| user.owes_terms(Some(version))) {
        user.accepted_terms.push(AcceptedTerms { version, accepted_at: now.utc() });
        tx.save_user(&user).await?;
    }
    // With the mailbox it is full proof, so the test can go on to add a passkey.
    let shown = Authentication::by(Credential::Password, now)
        .showing(Credential::Mailbox(user.email.clone()), now);
    let authentication = match level {
        Level::Pwd => shown,
        Level::Mfa => shown.and(Credential::Code, now),
        Level::Phr => shown.and(Credential::Passkey("for tests".to_owned()), now),
    };
    let tracked =
        TrackedAttempt::resume(&tx, visit, None).await?.proved(&user, authentication, now);
    Ok((user, advance(app, tx, visit, tracked).await?))
}

async fn provide(app: &App, host: &Caller, wanted: TestUser) -> AdminOutcome<User> {
    let naming = Naming { name: wanted.name, ..Naming::default() };
    let metadata = MetadataPatch { for_apps: wanted.metadata, private: wanted.private_metadata };
    let new = NewUser {
        email: wanted.email.clone(),
        naming: naming.clone(),
        password: Some(Password::new(&wanted.password)),
        roles: wanted.roles.clone().unwrap_or_default(),
        email_verified: true,
        metadata: metadata.clone(),
    };
    match users::create(app, host, new).await {
        Err(Failure::Refused(AdminRefusal::Conflict(_))) => {}
        made => return made,
    }
    let id = users::find(app, &wanted.email).await?.id;
    if let Some(roles) = &wanted.roles {
        users::set_roles(app, host, &id, roles).await?;
    }
    users::update(app, host, &id, UserChanges { naming, metadata, ..UserChanges::default() }).await
}

async fn seat(app: &App, host: &Caller, user: &UserId, wanted: TestMembership) -> AdminOutcome<()> {
    let TestMembership { slug, name, roles, permissions, min_level } = wanted;
    let slug = parse_slug(&slug).map_err(AdminRefusal::Invalid)?;
    if app.store.organization(&slug).await?.is_none() {
        let founder =
            json!({ "email": format!("{slug}@owners.example.com"), "password": random_id() });
        let founder =
            provide(app, host, serde_json::from_value(founder).map_err(Fault::internal)?).await?;
        let made = lifecycle::create(app, host, &slug, &founder.id, Changes::default()).await;
        // A test that runs beside this one may have made it first.
        if app.store.organization(&slug).await?.is_none() {
            made?;
        }
    }
    lifecycle::update(
        app,
        host,
        &slug,
        Changes { name, min_acr: min_level, ..Changes::default() },
        None,
    )
    .await?;
    let mut held = roles.unwrap_or_else(|| vec![MEMBER.to_owned()]);
    if !permissions.is_empty() {
        let role = format!("test-{}", hex::encode(&sha256(permissions.join(" ")).0[..4]));
        held.push(
            roles::save(app, host, &role, permissions, Saving::ReplacesPermissions).await?.name,
        );
    }
    members::put(app, host, &slug, user, Some(&held)).await.map(drop)
}
