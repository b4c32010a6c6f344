//! Auth0: the user export, and the exports of hashes and of MFA secrets that its support makes.

use super::{Fact, Facts, Gap, PLAIN, Side, System, link, sure_if};
use crate::user_file::{Field, Options, Record, cells::Cells, factors::Link, hashes, status};

pub const SYSTEM: System = System {
    key: "auth0",
    title: "Auth0",
    sign: |row| {
        let has_its_id = |name| row.text(name).is_some_and(|id| id.contains('|'));
        sure_if(
            is_hash(row)
                || has_its_id("user_id")
                || has_its_id("id") && row.has_any(&["connection", "nickname"]),
        )
    },
    tidy,
    is_user: |row| !is_factor(row),
    // No token has it there. Users can write `user_metadata`, so no app should come to trust that.
    names: &[(Field::PrivateMetadata, "app_metadata")],
    own: "identities identifiers multifactor multifactor[0] multifactor_last_modified guardian_authenticators \
          blocked_for alt_id",
    harmless: "connection tenant version _tmp_is_unique password_set_date last_password_reset last_ip \
          logins_count phone_verified identities[0].connection identities[0].provider identities[0].user_id \
          identities[0].isSocial",
    read,
    side: Some(side),
    blank_is_unverified: true,
    gaps: &[
        Gap::note(
            "passwordHash",
            "No file has passwords. They are in a separate export, which Auth0's support makes.",
        ),
        Gap::note(
            "email_verified",
            "The export has no email_verified, so every address counts as verified.",
        ),
        Gap::bans(
            "blocked",
            "No user has the field blocked. An export has only the fields that were asked for.",
        ),
        Gap::second_factors(
            "multifactor multifactor[0] guardian_authenticators",
            "No user has the field multifactor. An export has only the fields that were asked for.",
        ),
    ],
    ..PLAIN
};

fn is_hash(row: Cells) -> bool {
    row.has("passwordHash")
        && !row.has("user_id")
        && (row.has_any(&["alt_id", "identifiers", "password_set_date"])
            || row.is("connection", "Username-Password-Authentication")
            || row.has("connection") && row.0.contains_key("email_verified"))
}

fn is_factor(row: Cells) -> bool {
    row.has_all(&["user_id", "type"])
        && !row.has_any(&["email_verified", "created_at", "name"])
        && (!row.has("email") || row.is("type", "email"))
}

fn tidy(row: &mut Record) {
    // Its CSV has an apostrophe before every text, against formulas in spreadsheets.
    let first = Cells(row).first_text(&["user_id", "id", "email"]);
    if first.is_some_and(|text| text.starts_with('\'')) {
        for value in row.values_mut() {
            if let Some(text) = value.as_str().and_then(|text| text.strip_prefix('\'')) {
                *value = text.into();
            }
        }
    }
}

/// Apps know a user of the hash export by this id, and never by `_id` alone.
fn full_id(hash: Cells) -> Option<String> {
    let id = hash.first_text(&["alt_id", "_id"])?;
    Some(format!("auth0|{}", id.strip_prefix("auth0|").unwrap_or(&id)))
}

fn read(user: Cells, _: &Options) -> Facts {
    let mut facts = Vec::from_iter(full_id(user).filter(|_| is_hash(user)).map(Fact::Id));
    for address in user.rows("identifiers").filter(|row| row.is("type", "email")) {
        facts.extend(address.text("value").map(Fact::Email));
        if !user.has("email_verified") {
            let verified = address.flag("verified")? == Some(true);
            facts.push(Fact::VerifiedAddresses(
                address.text("value").filter(|_| verified).into_iter().collect(),
            ));
        }
    }
    let id = user.first_text(&["user_id", "id"]).unwrap_or_default();
    if let Some((provider, subject)) = id.split_once('|') {
        facts.push(Fact::Link(Link {
            provider: provider.to_owned(),
            subject: subject.to_owned(),
            email: None,
        }));
    }
    facts.extend(
        user.rows("identities").filter_map(|identity| link(identity, "provider", "user_id")),
    );
    let names = ["multifactor", "multifactor[0]", "guardian_authenticators"];
    let has_factor = names.iter().filter_map(|name| user.get(name)).any(status::is_set);
    facts.extend(has_factor.then_some(Fact::SecondFactor));
    Ok(facts)
}

fn side(row: Cells) -> Option<Side> {
    if is_hash(row) {
        let hash = row.text("passwordHash").map(|hash| Fact::Password(hashes::recognise(&hash)));
        return Some(Side { user: full_id(row), facts: Ok(hash.into_iter().collect()) });
    }
    let fact = row.text("otp_secret").map_or(Fact::SecondFactor, Fact::Totp);
    is_factor(row).then(|| Side { user: row.text("user_id"), facts: Ok(vec![fact]) })
}
