//! Supabase: the tables `auth.users`, `auth.identities` and `auth.mfa_factors`.

use super::{Fact, Facts, Gap, PLAIN, Side, System, sure_if};
use crate::user_file::{Field, Options, cells, cells::Cells, factors::Link};

pub const SYSTEM: System = System {
    key: "supabase",
    title: "Supabase",
    sign: |row| {
        let is_user = row.has_any(&["raw_user_meta_data", "raw_app_meta_data"])
            || row.has_all(&["encrypted_password", "email_confirmed_at"])
            || row.has_all(&["aud", "email_confirmed_at"]);
        sure_if(is_user || side(row).is_some())
    },
    // Where it is true, only a firm's provider let the user in, and the operator has to see to that.
    tidy: |row| {
        if Cells(row).flag("is_sso_user") == Ok(Some(false)) {
            cells::remove(row, "is_sso_user");
        }
        // Supabase's own notes among the app's.
        for name in ["raw_app_meta_data", "app_metadata"] {
            let column = row.iter_mut().filter(|(column, _)| column.eq_ignore_ascii_case(name));
            column.for_each(|(_, cell)| cells::unfold(cell));
            cells::remove(row, &format!("{name}.provider"));
            cells::remove(row, &format!("{name}.providers"));
        }
    },
    is_user: |row| side(row).is_none(),
    names: &[
        (Field::Password, "encrypted_password"),
        (Field::Verified, "email_confirmed_at"),
        (Field::Disabled, "banned_until"),
        (Field::Disabled, "deleted_at"),
        (Field::Metadata, "raw_app_meta_data"),
        (Field::Metadata, "app_metadata"),
    ],
    own: "role is_anonymous identities factors",
    // `confirmed_at` is also set by a confirmed phone number, and users can write their own metadata.
    harmless: "instance_id aud is_super_admin invited_at confirmed_at confirmation_token confirmation_sent_at \
          recovery_token recovery_sent_at reauthentication_token reauthentication_sent_at new_email email_change \
          email_change_token_new email_change_token_current email_change_sent_at email_change_confirm_status \
          phone_confirmed_at new_phone phone_change phone_change_token phone_change_sent_at raw_user_meta_data \
          user_metadata",
    read,
    side: Some(side),
    blank_is_unverified: true,
    gaps: &[
        Gap::second_factors(
            "factor_type factors",
            "No file has the table auth.mfa_factors. Name its CSV too, even if that has only a header.",
        ),
        Gap::note(
            "identity_data",
            "No file has rows of auth.identities, where the links to Google are.",
        ),
        Gap::note(
            "email_confirmed_at",
            "The export has no email_confirmed_at, so every address counts as verified.",
        ),
        Gap::bans("banned_until", "No user has the field banned_until. Export that column too."),
    ],
    ..PLAIN
};

fn read(user: Cells, _: &Options) -> Facts {
    // Supabase replaces the address of a user whom it deletes softly.
    let is_erased = user.get("deleted_at").is_some()
        && !user.text("email").is_some_and(|email| email.contains('@'));
    if is_erased || user.flag("is_anonymous")? == Some(true) {
        return Ok(vec![Fact::NoPerson]);
    }
    let mut facts = Vec::new();
    for metadata in user.rows("raw_user_meta_data").chain(user.rows("user_metadata")) {
        facts.extend(metadata.first_text(&["full_name", "name", "display_name"]).map(Fact::Name));
        facts.extend(metadata.first_text(&["given_name", "first_name"]).map(Fact::GivenName));
        facts.extend(metadata.first_text(&["family_name", "last_name"]).map(Fact::FamilyName));
        facts.extend(metadata.first_text(&["user_name", "preferred_username"]).map(Fact::Username));
    }
    let role = user.text("role").filter(|role| !["authenticated", "anon"].contains(&role.as_str()));
    facts.extend(role.map(|role| Fact::Roles(role.into())));
    facts.extend(
        user.rows("identities").filter_map(identity).chain(user.rows("factors").filter_map(factor)),
    );
    Ok(facts)
}

fn identity(row: Cells) -> Option<Fact> {
    let (provider, subject) =
        (row.text("provider")?, row.first_text(&["provider_id", "identity_data.sub", "id"])?);
    Some(Fact::Link(Link {
        provider,
        subject,
        email: row.first_text(&["email", "identity_data.email"]),
    }))
}

fn factor(row: Cells) -> Option<Fact> {
    let secret = row.text("secret").filter(|_| row.is("factor_type", "totp"));
    (!row.is("status", "unverified")).then(|| secret.map_or(Fact::SecondFactor, Fact::Totp))
}

fn side(row: Cells) -> Option<Side> {
    let fact = match () {
        () if row.has_all(&["user_id", "identity_data"]) => identity(row)
            .map(Some)
            .ok_or_else(|| "the identity lacks its provider or its id there".to_owned()),
        () if row.has_all(&["user_id", "factor_type"]) => Ok(factor(row)),
        () => return None,
    };
    Some(Side { user: row.text("user_id"), facts: fact.map(Vec::from_iter) })
}
